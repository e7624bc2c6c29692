packages:
  - spec
  - sdk
  - mock-server
  - conformance
  - cli
ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
  - msw
