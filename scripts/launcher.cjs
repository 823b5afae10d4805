#!/usr/bin/env node
// Becomes dist/cli/main.js. It runs the command with the code that V8 compiled during the build.
// Another version of Node refuses that cache, and compiles the source as usual.
const { readFileSync } = require('node:fs');
const { Script } = require('node:vm');

const filename = `${__dirname}/program.cjs`;
const source = `(require, __dirname) => {${readFileSync(filename, 'utf8')}\n}`;
const script = new Script(source, { filename, cachedData: readFileSync(`${filename}.cache`) });
script.runInThisContext()(require, __dirname);
module.exports = script;
