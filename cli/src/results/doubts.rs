//! Comparisons that can be made, but are seldom what the user meant.

use super::measurement::Measurement;

#[derive(Default)]
pub struct Doubts {
    /// Samples that have their standard's name and its very values.
    with_itself: u64,
    across_modes: u64,
    /// Whether the metamerism index has the same illuminant twice.
    pub has_one_illuminant: bool,
}

impl Doubts {
    pub fn add(&mut self, standard: &Measurement, measured: &Measurement) {
        let (standard, sample) = (&standard.sample, &measured.sample);
        self.with_itself +=
            u64::from(standard.name == sample.name && standard.values == sample.values);
        self.across_modes +=
            u64::from(standard.identity.mode.conflicts_with(&sample.identity.mode));
    }

    /// What to say of a lot of `count` samples.
    pub fn sentences(&self, count: u64) -> Vec<String> {
        let mut sentences = Vec::new();
        if self.with_itself == count {
            let text = "Each sample was compared with itself, so the results say nothing. Choose \
                the standard with --standard-name.";
            sentences.push(text.into());
        }
        if self.across_modes > 0 {
            sentences.push(format!(
                "{} of {count} samples were compared with a standard in another mode, as SCE with \
                SCI. The option --mode keeps one mode.",
                self.across_modes
            ));
        }
        if self.has_one_illuminant {
            let text = "MI is always 0 here, since the test illuminant is the illuminant itself. \
                Choose another with --test-illuminant.";
            sentences.push(text.into());
        }
        sentences
    }
}
