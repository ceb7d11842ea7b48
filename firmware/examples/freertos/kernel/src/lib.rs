//! Never built. Cargo only fetches the dependency, and checks it against the lock file.
