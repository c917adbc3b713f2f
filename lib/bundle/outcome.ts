/** How a call ended. As a value, a failure can wait its turn without being an unhandled rejection. */
export type Outcome<Value> = { value: Value } | { error: unknown };

/** An outcome, now or later. The promise never rejects. */
export type Pending<Value> = Outcome<Value> | Promise<Outcome<Value>>;

export function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as Partial<PromiseLike<Value>> | null)?.then === 'function';
}

/** Calls a function that may throw and may be asynchronous. */
export function attempt<Value>(call: () => Value | PromiseLike<Value>): Pending<Value> {
  try {
    const value = call();
    if (!isPromise(value)) return { value };
    return Promise.resolve(value).then(
      (settled) => ({ value: settled }),
      (error: unknown) => ({ error }),
    );
  } catch (error) {
    return { error };
  }
}

/** Goes on from a success, at once if it is there. */
export function andThen<From, To>(pending: Pending<From>, next: (value: From) => Pending<To>): Pending<To> {
  const proceed = (outcome: Outcome<From>): Pending<To> => ('error' in outcome ? outcome : next(outcome.value));
  return pending instanceof Promise ? pending.then(proceed) : proceed(pending);
}

/** Tries something else after a failure. */
export function orElse<Value>(pending: Pending<Value>, other: () => Pending<Value>): Pending<Value> {
  const proceed = (outcome: Outcome<Value>): Pending<Value> => ('error' in outcome ? other() : outcome);
  return pending instanceof Promise ? pending.then(proceed) : proceed(pending);
}
