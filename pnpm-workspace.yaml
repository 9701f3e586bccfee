packages:
  - packages/*
  - packages/resolver/oldest
  - packages/resolver/next
  - apps/*
  - checks

# Lets `pnpm dev` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install
linkWorkspacePackages: true
# Its binary comes as a package, so its install script is not needed.
allowBuilds:
  esbuild: false
permissions:
  arktype:
    skills: false
