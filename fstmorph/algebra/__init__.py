"""Networks and their operations. `automata` works on bare graphs, the other modules on Networks."""
