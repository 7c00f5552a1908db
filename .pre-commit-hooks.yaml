- id: trace-lint
  name: trace-lint
  description: Check the links between requirements, code and tests.
  language: node
  entry: trace-lint --staged
  # pre-commit leaves deleted files out of its list, and a deleted document breaks other files.
  pass_filenames: false
  always_run: true

- id: trace-lint-commit-msg
  name: trace-lint commit message
  description: Check the requirement IDs in a commit message.
  language: node
  entry: trace-lint commit-msg --staged
  stages: [commit-msg]
