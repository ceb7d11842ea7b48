//! A dot plot of mean errors, on a logarithmic axis.

use super::Case;

const SERIES: [(&str, &str); 3] =
    [("Standard route", "#c2571a"), ("Matched, width 10 % off", "#8a8f98"), ("Matched", "#1565c0")];

fn x(error: f64) -> f64 {
    270.0 + 90.0 * (error.log10() + 4.5)
}

fn text(x: f64, y: f64, anchor: &str, words: &str) -> String {
    format!("<text x='{x:.0}' y='{y:.0}' text-anchor='{anchor}'>{words}</text>\n")
}

fn dot(x: f64, y: f64, color: &str) -> String {
    format!("<circle cx='{x:.0}' cy='{y:.0}' r='5' fill='{color}'/>\n")
}

pub fn svg(cases: &[Case]) -> String {
    let bottom = 50.0 + 24.0 * cases.len() as f64;
    let mut svg = format!(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 790 {}' font-family='sans-serif' font-size='13'>\n\
         <rect width='100%' height='100%' fill='white'/>\n",
        bottom + 50.0
    );
    for (at, (name, color)) in [280.0, 420.0, 620.0].into_iter().zip(SERIES) {
        svg += &(dot(at, 18.0, color) + &text(at + 10.0, 22.0, "start", name));
    }
    for tick in [0.0001, 0.001, 0.01, 0.1, 1.0, 10.0] {
        svg += &format!("<path d='M{:.0} 40V{bottom}' stroke='#ddd'/>\n", x(tick));
        svg += &text(x(tick), bottom + 16.0, "middle", &tick.to_string());
    }
    svg += &text(
        x(0.03),
        bottom + 38.0,
        "middle",
        "Mean dE*ab from the 1 nm truth (simulated, no noise)",
    );
    for (row, case) in cases.iter().enumerate() {
        let y = 56.0 + 24.0 * row as f64;
        let means =
            [case.standard[0], case.misdeclared[0][0].max(case.misdeclared[1][0]), case.matched[0]];
        svg += &text(250.0, y + 4.0, "end", &case.name);
        svg += &format!("<path d='M{:.0} {y}H{:.0}' stroke='#bbb'/>\n", x(means[2]), x(means[0]));
        svg.extend(means.iter().zip(SERIES).map(|(&mean, (_, color))| dot(x(mean), y, color)));
    }
    svg + "</svg>\n"
}
