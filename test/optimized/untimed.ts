/** A solution without what depends on the clock. */
export const untimed = ({ trials, ...rest }) => ({ ...rest, trials: trials.map(({ seconds, ...trial }) => trial) });
