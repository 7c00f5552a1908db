- id: trace-lint
  name: trace-lint
  description: Check the links between requirements, code and tests.
  language: node
  # For a commit, pre-commit has stashed what is not staged. `run --all-files` stashes nothing, and means the edits too.
  entry: trace-lint --tracked
  # pre-commit leaves deleted files out of its list, and a deleted document breaks other files.
  pass_filenames: false
  always_run: true

- id: trace-lint-commit-msg
  name: trace-lint commit message
  description: Check the requirement IDs in a commit message.
  language: node
  entry: trace-lint commit-msg --staged
  stages: [commit-msg]
