# Keep this list equal to "workspaces" in package.json, which npm needs for installs from git.
packages:
  - packages/*
  - examples/*
allowBuilds:
  esbuild: false
  node: true
# npm rejects "workspace:" ranges in installs from git, so packages name each other by plain ranges.
linkWorkspacePackages: true
preferWorkspacePackages: true
saveWorkspaceProtocol: false
