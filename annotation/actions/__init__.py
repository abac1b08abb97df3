"""Every write, each in a transaction. Pages, routes, tasks and commands all call these."""
