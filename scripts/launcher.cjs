#!/usr/bin/env node
// Node 22.8 and later keep compiled code between runs. If they cannot write it, they say so in the
// result and do not throw.
require('node:module').enableCompileCache?.();
require('./program.cjs');
