#!/usr/bin/env node
import { commandLine } from './command-line';

const { status, stdout, stderr } = await commandLine(process.argv.slice(2));
for (const line of stdout) console.log(line);
for (const line of stderr) console.error(line);
process.exitCode = status;
