version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - makezero
    - nilerr
    - unconvert
    - unparam
    - wastedassign
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
