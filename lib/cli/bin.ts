#!/usr/bin/env node
import { main } from './main.js';

// A reader such as `head` may close the pipe early. That is no failure, and the exit status must still be the run's.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
