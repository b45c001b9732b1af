# shellcheck shell=sh
# For the demonstrations: a folder, $keys, for throw-away keys. It is removed when the script ends.
keys=$(mktemp -d)
trap 'rm -rf "$keys"' EXIT

# Runs a command, and shows what it said only if it fails.
quietly() {
    "$@" >"$keys/log" 2>&1 || { cat "$keys/log" >&2 && exit 1; }
}

certify() {
    name=$1
    shift
    quietly openssl req -x509 -utf8 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 30 \
        -subj "/O=cfpress demonstration/CN=$name" "$@"
}

# make_authority PEM
make_authority() {
    certify "DEMONSTRATION ONLY, DO NOT TRUST" -keyout "$keys/authority.key" -out "$1"
}

# make_signer AUTHORITY_PEM NAME: writes $keys/key and $keys/pem.
make_signer() {
    certify "$2" -CA "$1" -CAkey "$keys/authority.key" -keyout "$keys/key" -out "$keys/pem" \
        -addext basicConstraints=CA:FALSE -addext keyUsage=digitalSignature,nonRepudiation
}

# make_sm2_signer AUTHORITY_PEM NAME: writes that authority, $keys/sm2.key and $keys/sm2.pem. Chinese programs sign
# certificates under this user id, which OpenSSL must be told.
make_sm2_signer() {
    sm2_authority=$1 sm2_subject="/O=cfpress demonstration/CN=$2"
    set -- -utf8 -x509 -newkey SM2 -sm3 -sigopt distid:1234567812345678 -nodes -days 30
    quietly openssl req "$@" -subj "/O=cfpress demonstration/CN=SM2 DEMONSTRATION ONLY, DO NOT TRUST" \
        -keyout "$keys/sm2-authority.key" -out "$sm2_authority"
    quietly openssl req "$@" -subj "$sm2_subject" -CA "$sm2_authority" -CAkey "$keys/sm2-authority.key" \
        -keyout "$keys/sm2.key" -out "$keys/sm2.pem" -addext basicConstraints=CA:FALSE
}
