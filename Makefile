GOLANGCI_LINT ?= golangci-lint
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
FUZZTIME ?= 1m

# Generated programs and releases are built so. With the same flag, the tests share their compiled packages.
export GOFLAGS := $(shell go env GOFLAGS) -trimpath

.PHONY: build install test test-short test-targets update lint extension bench site dist soak fuzz

build:
	go build -o bin/ ./cmd/alg2go

install:
	go install ./cmd/alg2go

test:
	go test -timeout 20m ./...

# Builds no generated Go and starts no browser: programs run on the interpreter.
test-short:
	go test -short ./...

# For each target Go compiles its library again, which is too slow for make test.
test-targets:
	go test -timeout 20m ./testscripts -run OtherTargets -targets

# Rewrites the golden files. Read the difference before you commit it.
update:
	UPDATE=1 go test -timeout 20m ./...

lint:
	$(GOLANGCI_LINT) run
	cd internal/tools/serve/web && npm ci --ignore-scripts && npm run --silent check
	cd editors/vscode && npm ci --ignore-scripts && npm run --silent check

# Tests the extension for VS Code, and packs it as editors/vscode/out/alg2go.vsix.
extension:
	cd editors/vscode && npm ci --ignore-scripts && npm test --silent && npm run --silent package

# For example: make bench ARGS="-run 'fib|lu' -forms tuned". ARGS=-help lists the flags.
bench:
	go run ./internal/testkit/bench $(ARGS)

# Writes dist/site: the page as static files for any web host.
site:
	go run ./internal/testkit/dist -targets= $(ARGS)

dist: extension
	go run ./internal/testkit/dist -extension editors/vscode/out/alg2go.vsix -version $(VERSION) $(ARGS)

# A soak can be split: make soak SEED=10000 PROGRAMS=10000 is its second half.
SEED ?= 0
PROGRAMS ?= 20000
soak:
	go test -v -timeout 0 -run RandomPrograms ./internal/testkit/difftest -seed $(SEED) -programs $(PROGRAMS) $(ARGS)

# Runs each fuzz target for FUZZTIME. Unbounded, minimising new inputs would take nearly all of it.
fuzz:
	@set -e; for package in $$(go list ./...); do \
		for target in $$(go test -list '^Fuzz' $$package | grep '^Fuzz'); do \
			go test -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 5x $$package; \
		done; \
	done
