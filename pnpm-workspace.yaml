packages:
  - packages/*
  - packages/resolver/oldest
  - packages/resolver/next
  - apps/*
  - checks

# Lets `pnpm dev` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install
linkWorkspacePackages: true
permissions:
  arktype:
    skills: false
