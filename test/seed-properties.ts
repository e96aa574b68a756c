import fc from 'fast-check';

// One seed keeps runs repeatable; set SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });
