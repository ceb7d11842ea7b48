//! Runs the command as a user does. One test program, so that it is linked once.

mod dialects;
mod formats;
mod manual;
mod output;
mod refusals;
mod runner;
mod vendors;
mod verbs;
