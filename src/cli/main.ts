#!/usr/bin/env node
import nodeModule from 'node:module';

// Node 22.8 and later keep compiled code between runs, for the modules that are loaded after this
// call. If they cannot write it, they say so in the result and do not throw.
(nodeModule as { enableCompileCache?: () => unknown }).enableCompileCache?.();
const { run } = await import('./run.js');
process.exitCode = await run(process.argv.slice(2), process);
