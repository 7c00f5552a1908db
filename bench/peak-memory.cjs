// Loaded before a timed run, to say how much memory it took. Workers share the process, so they count too.
process.on('exit', () => process.stderr.write(`peak ${process.resourceUsage().maxRSS}\n`));
