version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - lll
    - makezero
    - nilerr
    - unconvert
    - unparam
    - wastedassign
  settings:
    lll:
      line-length: 120
      tab-width: 2
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
