export CGO_ENABLED = 0

VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
LDFLAGS = -ldflags "-X main.version=$(VERSION)"
# The linter takes minutes to build, so tools are kept outside the checkout.
TOOLS = $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/krinkle
LINT_VERSION = v2.15.0
LINT = $(TOOLS)/$(LINT_VERSION)/golangci-lint
APIDIFF_VERSION = v0.0.0-20261121134650-e1094eeca1b5
APIDIFF = $(TOOLS)/$(APIDIFF_VERSION)/apidiff
WINRES_VERSION = v0.3.3
WINRES = $(TOOLS)/$(WINRES_VERSION)/go-winres

.PHONY: build run test test-quick race licenses test-cross lint api release-api fuzz bench install dist web serve pictures

build:
	go build $(LDFLAGS) -o bin/ ./cmd/krinkle

run: build
	@.ci/install run
	@if [ "$$(uname)" = Linux ] && [ -z "$$DISPLAY" ]; then \
		echo "There is no display, so here is the overview as a picture instead."; \
		bin/krinkle export $(ARGS) --view overview --force -o bin/overview.png; \
	else \
		bin/krinkle $(ARGS); \
	fi

test:
	@.ci/install test
	go test -count 1 -timeout 30m ./...

test-quick:
	@.ci/quick

# The race detector slows a test tenfold. So of the large packages it gets only the tests in which goroutines meet.
CONCURRENT = ./engine/verify ./render/slow ./render/internal/cores ./render/internal/scan ./render/internal/near \
	./render/internal/edges ./render/export/internal/pngfile ./ui/internal/files ./ui/internal/platform ./ui/internal/window
MEETINGS = DerivedTilingsCover|Cancel|Outlives|Preview|ProgressRises|SystemFont|ExportPanel|SaveAsks|SystemsDialog|CtrlC|FromAPipe
race:
	@.ci/install test
	@.ci/install race
	CGO_ENABLED=1 go test -race -count 1 -skip ClaimsHoldWithThePapersCounts $(CONCURRENT)
	CGO_ENABLED=1 go test -race -count 1 -run '$(MEETINGS)' ./engine ./render/export ./ui/internal/app ./cmd/krinkle

test-cross: build
	@.ci/install cross
	.ci/cross

lint: $(LINT)
	@unformatted=$$(gofmt -l .) && test -z "$$unformatted" || { echo "Not formatted: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=js GOARCH=wasm go vet ./cmd/krinkle-web ./ui/internal/platform ./ui/internal/bench/morph
	$(LINT) run

$(LINT):
	GOBIN=$(dir $(LINT)) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)

api: $(APIDIFF)
	@broken=$$($(APIDIFF) -m -incompatible .ci/released.api krinkle 2>/dev/null) && test -z "$$broken" || \
		{ echo "Released names have changed, or could not be compared:"; $(APIDIFF) -m -incompatible .ci/released.api krinkle; exit 1; }

# Records the exported names of a release for `make api`: make release-api RELEASE=commit
release-api: $(APIDIFF)
	folder=$$(mktemp -d) && git archive $(RELEASE) | tar -x -C $$folder && \
		(cd $$folder && GOFLAGS=-trimpath $(APIDIFF) -m -w $(CURDIR)/.ci/released.api krinkle) && rm -r $$folder

$(APIDIFF):
	GOBIN=$(dir $(APIDIFF)) go install golang.org/x/exp/cmd/apidiff@$(APIDIFF_VERSION)

fuzz:
	go test -count 1 -timeout 60m -run TestAnyFlagsTogether ./cmd/krinkle -long
	go test -run '^$$' -fuzztime 30s -fuzz FuzzParseWord ./engine
	go test -run '^$$' -fuzztime 30s -fuzz FuzzParseFraction ./render/scene
	go test -run '^$$' -fuzztime 30s -fuzz FuzzRead ./render/scene

bench: build
	@.ci/install bench
	go build -o bin/ ./ui/internal/bench/...
	bin/bench $(ARGS)

install:
	go install $(LDFLAGS) ./cmd/krinkle

dist: $(WINRES)
	@.ci/install dist
	.ci/dist $(VERSION) $(WINRES)

$(WINRES):
	GOBIN=$(dir $(WINRES)) go install github.com/tc-hib/go-winres@$(WINRES_VERSION)

licenses:
	go test -count 1 -run TestLicenses ./cmd/krinkle -rewrite-licenses

web:
	.ci/web dist/web

serve: web
	go run ./ui/internal/serve $(ARGS)

pictures: build
	@.ci/install pictures
	go run ./ui/internal/pictures
	bin/krinkle export 3/8 --view arms --progress 0.4 --size 1000x480 --force -o docs/arms.png
	bin/krinkle export 3/8 --view cut --cut-at 4 --size 900x380 --force -o docs/cut.png
	bin/krinkle export 3/8 --view splice --size 720x400 --force -o docs/splice.gif
	gifsicle --batch -O3 docs/splice.gif
	bin/krinkle export 8/21 --view journey --size 450x250 --frames 96 --delay 11 --force -o docs/journey.gif
	gifsicle --batch -O3 --colors 64 --lossy=60 docs/journey.gif
