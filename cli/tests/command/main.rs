//! Runs the command as a user does. One test program, so that it is linked once.

mod cgats_readers;
mod destination;
mod dialects;
mod faults;
mod formats;
mod images;
mod jcamp;
mod lights;
mod lots;
mod manual;
mod names;
mod output;
mod pairing;
mod profiles;
mod qtx;
mod refusals;
mod runner;
mod scales;
mod spectra;
mod textiles;
mod vendors;
mod verbs;
mod wavelengths;
mod workbooks;
