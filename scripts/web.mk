# make serve          installs what is missing, builds, and starts the web page. SERVE_OPTIONS go to `cfpress serve`.
# make test-browser   drives Chromium through the pages, and leaves a picture of each state in out/screenshots/
# make browse/NAME    runs the scenarios of tests/browser/test_NAME.js alone
# make lint-scripts   ESLint and TypeScript's checker; a part of make lint

# What npm installs is for checking only. None of it is in the program or its pages.
NPM := $(OUT)/npm
WITH_NPM = NODE_PATH=$(abspath $(NPM))/node_modules PATH="$(abspath $(NPM))/node_modules/.bin:$$PATH"

.PHONY: serve test-browser run-browser-tests lint-scripts

serve:
	@scripts/packages.sh install build
	@echo "Building $(PROGRAM). The first time, this takes a minute or two."
	@$(SUBMAKE) --silent all SAY=:
	@$(PROGRAM) serve $(SERVE_OPTIONS)

$(NPM)/installed: tests/browser/package.json
	@mkdir -p $(@D)
	@cp $< $(@D)/package.json
	cd $(@D) && npm install --no-package-lock --ignore-scripts --no-audit --no-fund
	@touch $@

test-browser:
	@scripts/packages.sh install browser
	@$(SUBMAKE) run-browser-tests SAY=:

BROWSE = $(WITH_NPM) CFPRESS=$(abspath $(PROGRAM)) SCREENSHOTS=$(abspath $(OUT))/screenshots node

# One file after another, since each starts a browser.
run-browser-tests: $(PROGRAM) $(NPM)/installed
	@status=0; for file in tests/browser/test_*.js; do $(BROWSE) $$file || status=1; done; exit $$status

browse/%: $(PROGRAM) $(NPM)/installed
	@$(BROWSE) tests/browser/test_$*.js

lint-scripts: $(NPM)/installed
	@$(WITH_NPM) eslint --config tests/browser/eslint.config.js --max-warnings 0 web tests/browser
	@$(WITH_NPM) tsc --project web/jsconfig.json
