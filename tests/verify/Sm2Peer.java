import java.io.FileOutputStream;
import java.io.FileWriter;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.Security;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.util.Date;
import java.util.List;
import org.bouncycastle.asn1.*;
import org.bouncycastle.asn1.cms.*;
import org.bouncycastle.asn1.gm.GMObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.*;
import org.bouncycastle.cms.*;
import org.bouncycastle.cms.jcajce.*;
import org.bouncycastle.jce.provider.BouncyCastleProvider;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.BigIntegers;

/**
 * The other party of the SM2 tests, with all its cryptography from Bouncy Castle. It works in the current folder.
 *
 * <p>Sm2Peer make COVERED: makes a throw-away authority, and signs that file in every form, sound and faulty.
 *
 * <p>Sm2Peer check SIGNATURE COVERED...: says of each pair whether the signature holds.
 */
public final class Sm2Peer {
    private static final long DAY = 86_400_000L;
    private static final String ALGORITHM = "SM3withSM2";
    private static final ASN1ObjectIdentifier GBT_DATA = new ASN1ObjectIdentifier("1.2.156.10197.6.1.4.2.1");
    private static final ASN1ObjectIdentifier GBT_SIGNED_DATA = new ASN1ObjectIdentifier("1.2.156.10197.6.1.4.2.2");
    private static int serial = 1;

    private record Party(X500Name name, PrivateKey key, X509Certificate certificate) {}

    public static void main(String[] arguments) throws Exception {
        Security.addProvider(new BouncyCastleProvider());
        if (arguments[0].equals("make")) {
            make(Files.readAllBytes(Path.of(arguments[1])));
            return;
        }
        for (int i = 1; i < arguments.length; i += 2) {
            System.out.println(holds(Files.readAllBytes(Path.of(arguments[i])), Files.readAllBytes(Path.of(arguments[i + 1]))));
        }
    }

    private static boolean holds(byte[] der, byte[] covered) throws Exception {
        ContentInfo info = ContentInfo.getInstance(new ASN1InputStream(der).readObject());
        CMSSignedData data = new CMSSignedData(new CMSProcessableByteArray(covered), info);
        SignerInformation signer = data.getSignerInfos().iterator().next();
        @SuppressWarnings("unchecked")
        X509CertificateHolder holder = (X509CertificateHolder) data.getCertificates().getMatches(signer.getSID()).iterator().next();
        if (info.getContentType().equals(CMSObjectIdentifiers.signedData)) {
            try {
                return signer.verify(new JcaSimpleSignerInfoVerifierBuilder().setProvider("BC").build(holder));
            } catch (CMSSignerDigestMismatchException changed) {
                return false;
            }
        }
        // Bouncy Castle's CMS does not know the identifiers of GB/T 35275.
        Signature check = Signature.getInstance(ALGORITHM, "BC");
        check.initVerify(new JcaX509CertificateConverter().setProvider("BC").getCertificate(holder).getPublicKey());
        check.update(signer.getEncodedSignedAttributes());
        ASN1Encodable stated = signer.getSignedAttributes().get(CMSAttributes.messageDigest).getAttributeValues()[0];
        return info.getContentType().equals(GBT_SIGNED_DATA) && signer.getContentType().equals(GBT_DATA)
                && check.verify(signer.getSignature()) && stated.equals(new DEROctetString(sm3(covered)));
    }

    private static void make(byte[] covered) throws Exception {
        Party root = party("SM2 test root", null, true), issuer = party("SM2 test issuer", root, true);
        Party signer = party("SM2 signer", issuer, false), maker = party("Seal maker", issuer, false);
        Party impostor = party("SM2 test issuer", null, true), stranger = party("SM2 signer", impostor, false);
        writePem("sm2-root.pem", root.certificate);
        writePem("sm2-issuer.pem", issuer.certificate);
        writePem("sm2.pem", signer.certificate);
        writePem("sm2.key", new JcaPKCS8Generator(signer.key, null));
        KeyStore store = KeyStore.getInstance("PKCS12", "BC");
        store.load(null, null);
        store.setKeyEntry("signer", signer.key, null, new Certificate[] {signer.certificate, issuer.certificate});
        try (FileOutputStream out = new FileOutputStream("sm2.pfx")) {
            store.store(out, "secret".toCharArray());
        }
        writeList("signer-revoked.crl", issuer, signer);
        writeList("maker-revoked.crl", issuer, maker);
        writeList("false.crl", impostor, signer);

        write("cms.der", cms(signer, issuer, covered));
        write("cms-by-stranger.der", cms(stranger, issuer, covered));
        ASN1Set attributes = new DERSet(new ASN1Encodable[] {
            new Attribute(CMSAttributes.contentType, new DERSet(GBT_DATA)),
            new Attribute(CMSAttributes.messageDigest, new DERSet(new DEROctetString(sm3(covered))))});
        write("gbt-attributes.der", gbt(signer, issuer, null, attributes, sign(signer, attributes.getEncoded("DER"))).getEncoded("DER"));
        write("gbt-bytes.der", gbt(signer, issuer, null, null, sign(signer, covered)).getEncoded("DER"));
        write("gbt-numbers.der", gbt(signer, issuer, null, null, asNumbers(sign(signer, covered))).getEncoded("DER"));
        write("gbt-digest.der", gbt(signer, issuer, sm3(covered), null, sign(signer, sm3(covered))).getEncoded("DER"));
        write("gbt-no-lengths.der", gbt(signer, issuer, null, null, sign(signer, covered)).getEncoded("BER"));

        write("seal-4.der", use(4, seal(4, maker, maker, signer, 30), signer, covered));
        write("seal-5.der", use(5, seal(5, maker, maker, signer, 30), signer, covered));
        write("seal-forged.der", use(4, seal(4, maker, signer, signer, 30), signer, covered));
        write("seal-of-another.der", use(4, seal(4, maker, maker, maker, 30), signer, covered));
        write("seal-digest-of-another.der", use(5, seal(5, maker, maker, maker, 30), signer, covered));
        write("seal-expired.der", use(4, seal(4, maker, maker, signer, -1), signer, covered));
        write("seal-by-stranger.der", use(4, seal(4, stranger, stranger, signer, 30), signer, covered));
    }

    private static Party party(String common, Party issuer, boolean authority) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC", "BC");
        generator.initialize(new ECGenParameterSpec("sm2p256v1"));
        KeyPair pair = generator.generateKeyPair();
        X500Name name = new X500Name("CN=" + common);
        X509CertificateHolder holder = new JcaX509v3CertificateBuilder(issuer == null ? name : issuer.name,
                BigInteger.valueOf(serial++), inDays(-5), inDays(30), name, pair.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(authority))
                .build(signerOf(issuer == null ? pair.getPrivate() : issuer.key));
        return new Party(name, pair.getPrivate(), new JcaX509CertificateConverter().setProvider("BC").getCertificate(holder));
    }

    private static void writeList(String file, Party issuer, Party revoked) throws Exception {
        write(file, new X509v2CRLBuilder(issuer.name, inDays(-1)).setNextUpdate(inDays(7))
                .addCRLEntry(revoked.certificate.getSerialNumber(), inDays(-1), CRLReason.keyCompromise)
                .build(signerOf(issuer.key)).getEncoded());
    }

    private static byte[] cms(Party signer, Party issuer, byte[] covered) throws Exception {
        CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
        generator.addSignerInfoGenerator(new JcaSimpleSignerInfoGeneratorBuilder().setProvider("BC")
                .build(ALGORITHM, signer.key, signer.certificate));
        generator.addCertificates(new JcaCertStore(List.of(signer.certificate, issuer.certificate)));
        return generator.generate(new CMSProcessableByteArray(covered), false).getEncoded();
    }

    private static ASN1Object gbt(Party signer, Party issuer, byte[] enclosed, ASN1Set attributes, byte[] value) throws Exception {
        AlgorithmIdentifier digest = new AlgorithmIdentifier(GMObjectIdentifiers.sm3);
        X509CertificateHolder holder = new JcaX509CertificateHolder(signer.certificate);
        SignerInfo info = new SignerInfo(new SignerIdentifier(new IssuerAndSerialNumber(holder.toASN1Structure())), digest,
                attributes, new AlgorithmIdentifier(GMObjectIdentifiers.sm2sign), new DEROctetString(value), null);
        ASN1Set certificates = new DERSet(new ASN1Encodable[] {
            holder.toASN1Structure(), new JcaX509CertificateHolder(issuer.certificate).toASN1Structure()});
        SignedData data = new SignedData(new DERSet(digest),
                new ContentInfo(GBT_DATA, enclosed == null ? null : new DEROctetString(enclosed)), certificates, null, new DERSet(info));
        return new BERSequence(new ASN1Encodable[] {GBT_SIGNED_DATA, new BERTaggedObject(true, 0, data)});
    }

    /** Version 4 lists its permitted signer by certificate, and version 5 by digest. */
    private static ASN1Sequence seal(int version, Party maker, Party signedBy, Party permitted, int days) throws Exception {
        byte[] certificate = permitted.certificate.getEncoded();
        ASN1Encodable listed = version == 4 ? new DEROctetString(certificate)
                : sequence(new DERPrintableString("SM3"), new DEROctetString(sm3(certificate)));
        ASN1Sequence properties = sequence(new ASN1Integer(1), new DERUTF8String("测试专用章"), new ASN1Integer(version - 3),
                sequence(listed), time(-3), time(-3), time(days));
        ASN1Sequence picture = sequence(new DERIA5String("PNG"), new DEROctetString(new byte[1]), new ASN1Integer(40), new ASN1Integer(40));
        return signed(sequence(sequence(new DERIA5String("ES"), new ASN1Integer(version), new DERIA5String("TEST")),
                new DERIA5String("1"), properties, picture), maker, signedBy);
    }

    private static byte[] use(int version, ASN1Sequence seal, Party signer, byte[] covered) throws Exception {
        return signed(sequence(new ASN1Integer(version), seal, time(0), new DERBitString(sm3(covered)), new DERIA5String("PDF")),
                signer, signer).getEncoded("DER");
    }

    private static ASN1Sequence signed(ASN1Sequence part, Party named, Party signedBy) throws Exception {
        return sequence(part, new DEROctetString(named.certificate.getEncoded()), GMObjectIdentifiers.sm2sign_with_sm3,
                new DERBitString(sign(signedBy, part.getEncoded("DER"))));
    }

    private static byte[] sign(Party party, byte[] content) throws Exception {
        Signature signature = Signature.getInstance(ALGORITHM, "BC");
        signature.initSign(party.key);
        signature.update(content);
        return signature.sign();
    }

    private static byte[] asNumbers(byte[] der) {
        byte[] numbers = new byte[64];
        for (int i = 0; i < 2; i++) {
            BigInteger number = ASN1Integer.getInstance(ASN1Sequence.getInstance(der).getObjectAt(i)).getValue();
            BigIntegers.asUnsignedByteArray(number, numbers, 32 * i, 32);
        }
        return numbers;
    }

    private static ContentSigner signerOf(PrivateKey key) throws Exception {
        return new JcaContentSignerBuilder(ALGORITHM).setProvider("BC").build(key);
    }

    private static byte[] sm3(byte[] bytes) throws Exception {
        return MessageDigest.getInstance("SM3", "BC").digest(bytes);
    }

    private static ASN1Sequence sequence(ASN1Encodable... items) {
        return new DERSequence(items);
    }

    private static Date inDays(int days) {
        return new Date((System.currentTimeMillis() + days * DAY) / 1000 * 1000);
    }

    private static ASN1Encodable time(int days) {
        return new DERGeneralizedTime(inDays(days));
    }

    private static void write(String file, byte[] bytes) throws Exception {
        Files.write(Path.of(file), bytes);
    }

    private static void writePem(String file, Object object) throws Exception {
        try (JcaPEMWriter out = new JcaPEMWriter(new FileWriter(file))) {
            out.writeObject(object);
        }
    }
}
