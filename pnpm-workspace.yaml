packages:
  - packages/*

# Lets one command install, build and test on a fresh clone.
verifyDepsBeforeRun: install

allowBuilds:
  better-sqlite3: true
  esbuild: true
