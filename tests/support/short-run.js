// Loaded into each build. A build is too short for inlining to pay back, and this saves a sixth of its CPU time.
for (const flag of ['--no-turbo-inlining', '--heap-growing-percent=300']) require('node:v8').setFlagsFromString(flag)
