//! Every public item of the release, with its type. Written by compat/freeze.py.
#![allow(warnings)]
const _: () = { use tristim::Accumulator; };
const _: () = { use tristim::BandState; };
const _: () = { use tristim::Bandpass; };
const _: () = { use tristim::Calibration; };
const _: () = { use tristim::Cct; };
const _: () = { use tristim::Config; };
const _: () = { use tristim::Correction; };
const _: () = { use tristim::Covariance; };
const _: () = { use tristim::Difference; };
const _: () = { use tristim::Din99; };
const _: () = { use tristim::Dominant; };
const _: () = { use tristim::Error; };
const _: () = { assert!(tristim::Error::NullPointer as i64 == 1); };
const _: () = { assert!(tristim::Error::Misaligned as i64 == 2); };
const _: () = { assert!(tristim::Error::Overlap as i64 == 3); };
const _: () = { assert!(tristim::Error::StructSize as i64 == 4); };
const _: () = { assert!(tristim::Error::UnknownOption as i64 == 5); };
const _: () = { assert!(tristim::Error::UnknownName as i64 == 6); };
const _: () = { assert!(tristim::Error::WrongLength as i64 == 7); };
const _: () = { assert!(tristim::Error::SmallBuffer as i64 == 8); };
const _: () = { assert!(tristim::Error::NotFinite as i64 == 9); };
const _: () = { assert!(tristim::Error::OutOfRange as i64 == 10); };
const _: () = { assert!(tristim::Error::TooFewBands as i64 == 11); };
const _: () = { assert!(tristim::Error::TooManyBands as i64 == 12); };
const _: () = { assert!(tristim::Error::BadGrid as i64 == 13); };
const _: () = { assert!(tristim::Error::NoVisibleBand as i64 == 14); };
const _: () = { assert!(tristim::Error::UnsupportedInterval as i64 == 15); };
const _: () = { assert!(tristim::Error::IrregularGrid as i64 == 16); };
const _: () = { assert!(tristim::Error::OffsetGrid as i64 == 17); };
const _: () = { assert!(tristim::Error::NoIlluminant as i64 == 18); };
const _: () = { assert!(tristim::Error::NoObserver as i64 == 19); };
const _: () = { assert!(tristim::Error::UnusableSource as i64 == 20); };
const _: () = { assert!(tristim::Error::UnusableWeights as i64 == 21); };
const _: () = { assert!(tristim::Error::CannotFold as i64 == 22); };
const _: () = { assert!(tristim::Error::NotATable as i64 == 23); };
const _: () = { assert!(tristim::Error::TruncatedTable as i64 == 24); };
const _: () = { assert!(tristim::Error::DamagedTable as i64 == 25); };
const _: () = { assert!(tristim::Error::NewerTable as i64 == 26); };
const _: () = { assert!(tristim::Error::WrongNumberType as i64 == 27); };
const _: () = { assert!(tristim::Error::WrongTableKind as i64 == 28); };
const _: () = { assert!(tristim::Error::BadWhite as i64 == 29); };
const _: () = { assert!(tristim::Error::UnsupportedViewing as i64 == 30); };
const _: () = { assert!(tristim::Error::Black as i64 == 31); };
const _: () = { assert!(tristim::Error::BadPassband as i64 == 32); };
const _: () = { assert!(tristim::Error::SmallWorkspace as i64 == 33); };
const _: () = { assert!(tristim::Error::SaturatedBand as i64 == 34); };
const _: () = { assert!(tristim::Error::DeadBand as i64 == 35); };
const _: () = { assert!(tristim::Error::KernelUnavailable as i64 == 36); };
const _: () = { assert!(tristim::Error::SelfTestFailed as i64 == 37); };
const _: () = { assert!(tristim::Error::BadText as i64 == 38); };
const _: () = { assert!(tristim::Error::NeedsWhite as i64 == 39); };
const _: () = { assert!(tristim::Error::NarrowRange as i64 == 40); };
const _: () = { assert!(tristim::Error::BadCalibration as i64 == 41); };
const _: () = { assert!(tristim::Error::TooManyDeadBands as i64 == 42); };
const _: () = { assert!(tristim::Error::NarrowTiles as i64 == 43); };
const _: () = { assert!(tristim::Error::MisplacedTile as i64 == 44); };
const _: () = { assert!(tristim::Error::NoGain as i64 == 45); };
const _: () = { assert!(tristim::Error::BadProfile as i64 == 46); };
const _: () = { assert!(tristim::Error::NewerProfile as i64 == 47); };
const _: () = { assert!(tristim::Error::OtherGrid as i64 == 48); };
const _: () = { assert!(tristim::Error::NonlinearProfile as i64 == 49); };
const _: () = { assert!(tristim::Error::AlreadyProfiled as i64 == 50); };
const _: () = { assert!(tristim::Error::ShortReference as i64 == 51); };
const _: () = { assert!(tristim::Error::TooFewLines as i64 == 52); };
const _: () = { assert!(tristim::Error::WrongLamp as i64 == 53); };
const _: () = { assert!(tristim::Error::BeyondMunsell as i64 == 54); };
const _: () = { assert!(tristim::Error::BadNotation as i64 == 55); };
const _: () = { assert!(tristim::Error::NoContrast as i64 == 56); };
const _: () = { assert!(tristim::Error::TakesCounts as i64 == 57); };
const _: () = { assert!(tristim::Error::NotCalibrated as i64 == 58); };
const _: () = { assert!(tristim::Error::NotFactors as i64 == 59); };
const _: () = { fn f(value: tristim::Error) { match value {
    tristim::Error::NullPointer {  } => { }
    tristim::Error::Misaligned {  } => { }
    tristim::Error::Overlap {  } => { }
    tristim::Error::StructSize {  } => { }
    tristim::Error::UnknownOption {  } => { }
    tristim::Error::UnknownName {  } => { }
    tristim::Error::WrongLength {  } => { }
    tristim::Error::SmallBuffer {  } => { }
    tristim::Error::NotFinite {  } => { }
    tristim::Error::OutOfRange {  } => { }
    tristim::Error::TooFewBands {  } => { }
    tristim::Error::TooManyBands {  } => { }
    tristim::Error::BadGrid {  } => { }
    tristim::Error::NoVisibleBand {  } => { }
    tristim::Error::UnsupportedInterval {  } => { }
    tristim::Error::IrregularGrid {  } => { }
    tristim::Error::OffsetGrid {  } => { }
    tristim::Error::NoIlluminant {  } => { }
    tristim::Error::NoObserver {  } => { }
    tristim::Error::UnusableSource {  } => { }
    tristim::Error::UnusableWeights {  } => { }
    tristim::Error::CannotFold {  } => { }
    tristim::Error::NotATable {  } => { }
    tristim::Error::TruncatedTable {  } => { }
    tristim::Error::DamagedTable {  } => { }
    tristim::Error::NewerTable {  } => { }
    tristim::Error::WrongNumberType {  } => { }
    tristim::Error::WrongTableKind {  } => { }
    tristim::Error::BadWhite {  } => { }
    tristim::Error::UnsupportedViewing {  } => { }
    tristim::Error::Black {  } => { }
    tristim::Error::BadPassband {  } => { }
    tristim::Error::SmallWorkspace {  } => { }
    tristim::Error::SaturatedBand {  } => { }
    tristim::Error::DeadBand {  } => { }
    tristim::Error::KernelUnavailable {  } => { }
    tristim::Error::SelfTestFailed {  } => { }
    tristim::Error::BadText {  } => { }
    tristim::Error::NeedsWhite {  } => { }
    tristim::Error::NarrowRange {  } => { }
    tristim::Error::BadCalibration {  } => { }
    tristim::Error::TooManyDeadBands {  } => { }
    tristim::Error::NarrowTiles {  } => { }
    tristim::Error::MisplacedTile {  } => { }
    tristim::Error::NoGain {  } => { }
    tristim::Error::BadProfile {  } => { }
    tristim::Error::NewerProfile {  } => { }
    tristim::Error::OtherGrid {  } => { }
    tristim::Error::NonlinearProfile {  } => { }
    tristim::Error::AlreadyProfiled {  } => { }
    tristim::Error::ShortReference {  } => { }
    tristim::Error::TooFewLines {  } => { }
    tristim::Error::WrongLamp {  } => { }
    tristim::Error::BeyondMunsell {  } => { }
    tristim::Error::BadNotation {  } => { }
    tristim::Error::NoContrast {  } => { }
    tristim::Error::TakesCounts {  } => { }
    tristim::Error::NotCalibrated {  } => { }
    tristim::Error::NotFactors {  } => { }
    _ => {}
} } };
const _: () = { const fn f(a0: tristim::Error) -> &'static core::ffi::CStr { <tristim::Error>::message(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::Error {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::fmt::Display {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::error::Error {} impl Has for tristim::Error {} };
const _: () = { trait Has: core::convert::From<tristim::Error> {} impl Has for std::io::Error {} };
const _: () = { use tristim::ErrorSources; };
const _: () = { use tristim::FORMAT_VERSION; };
const _: () = { use tristim::Factor; };
const _: () = { use tristim::Flag; };
const _: () = { assert!(tristim::Flag::ShortRange as i64 == 1); };
const _: () = { assert!(tristim::Flag::WideInterval as i64 == 2); };
const _: () = { assert!(tristim::Flag::NonstandardMethod as i64 == 4); };
const _: () = { assert!(tristim::Flag::WithdrawnMethod as i64 == 8); };
const _: () = { assert!(tristim::Flag::FoldedBandpass as i64 == 16); };
const _: () = { assert!(tristim::Flag::CustomData as i64 == 32); };
const _: () = { assert!(tristim::Flag::CoarseSource as i64 == 64); };
const _: () = { assert!(tristim::Flag::ShortSource as i64 == 128); };
const _: () = { assert!(tristim::Flag::NotYellow as i64 == 256); };
const _: () = { assert!(tristim::Flag::WhitenessLimit as i64 == 512); };
const _: () = { assert!(tristim::Flag::TintLimit as i64 == 1024); };
const _: () = { assert!(tristim::Flag::TooDark as i64 == 2048); };
const _: () = { assert!(tristim::Flag::UnofficialViewing as i64 == 4096); };
const _: () = { assert!(tristim::Flag::Black as i64 == 8192); };
const _: () = { assert!(tristim::Flag::FarFromLocus as i64 == 16384); };
const _: () = { assert!(tristim::Flag::CctLimit as i64 == 32768); };
const _: () = { assert!(tristim::Flag::Purple as i64 == 65536); };
const _: () = { assert!(tristim::Flag::Achromatic as i64 == 131072); };
const _: () = { assert!(tristim::Flag::OutOfGamut as i64 == 262144); };
const _: () = { assert!(tristim::Flag::ImplausibleLevel as i64 == 524288); };
const _: () = { assert!(tristim::Flag::MissedLines as i64 == 1048576); };
const _: () = { assert!(tristim::Flag::MuchUnmeasured as i64 == 2097152); };
const _: () = { assert!(tristim::Flag::Profiled as i64 == 4194304); };
const _: () = { assert!(tristim::Flag::Extrapolated as i64 == 8388608); };
const _: () = { assert!(tristim::Flag::FarFromReference as i64 == 16777216); };
const _: () = { assert!(tristim::Flag::OutsideScale as i64 == 33554432); };
const _: () = { assert!(tristim::Flag::YellowHueLimit as i64 == 67108864); };
const _: () = { assert!(tristim::Flag::WhiteValueLimit as i64 == 134217728); };
const _: () = { assert!(tristim::Flag::WhiteChromaLimit as i64 == 268435456); };
const _: () = { assert!(tristim::Flag::NegativePower as i64 == 536870912); };
const _: () = { assert!(tristim::Flag::BridgedBands as i64 == 1073741824); };
const _: () = { fn f(value: tristim::Flag) { match value {
    tristim::Flag::ShortRange {  } => { }
    tristim::Flag::WideInterval {  } => { }
    tristim::Flag::NonstandardMethod {  } => { }
    tristim::Flag::WithdrawnMethod {  } => { }
    tristim::Flag::FoldedBandpass {  } => { }
    tristim::Flag::CustomData {  } => { }
    tristim::Flag::CoarseSource {  } => { }
    tristim::Flag::ShortSource {  } => { }
    tristim::Flag::NotYellow {  } => { }
    tristim::Flag::WhitenessLimit {  } => { }
    tristim::Flag::TintLimit {  } => { }
    tristim::Flag::TooDark {  } => { }
    tristim::Flag::UnofficialViewing {  } => { }
    tristim::Flag::Black {  } => { }
    tristim::Flag::FarFromLocus {  } => { }
    tristim::Flag::CctLimit {  } => { }
    tristim::Flag::Purple {  } => { }
    tristim::Flag::Achromatic {  } => { }
    tristim::Flag::OutOfGamut {  } => { }
    tristim::Flag::ImplausibleLevel {  } => { }
    tristim::Flag::MissedLines {  } => { }
    tristim::Flag::MuchUnmeasured {  } => { }
    tristim::Flag::Profiled {  } => { }
    tristim::Flag::Extrapolated {  } => { }
    tristim::Flag::FarFromReference {  } => { }
    tristim::Flag::OutsideScale {  } => { }
    tristim::Flag::YellowHueLimit {  } => { }
    tristim::Flag::WhiteValueLimit {  } => { }
    tristim::Flag::WhiteChromaLimit {  } => { }
    tristim::Flag::NegativePower {  } => { }
    tristim::Flag::BridgedBands {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::Flag {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::Flag {} };
const _: () = { use tristim::Flags; };
const _: () = { fn f(value: tristim::Flags) { let tristim::Flags { 0: v_0 } = value; let _: u32 = v_0; } };
const _: () = { const fn f(a0: tristim::Flags, a1: tristim::Flag) -> bool { <tristim::Flags>::contains(a0, a1) } };
const _: () = { fn f(a0: tristim::Flags) -> impl core::iter::Iterator<Item = (tristim::Flag,&'static core::ffi::CStr,)> { <tristim::Flags>::explained(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::Flags {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::Flags {} };
const _: () = { use tristim::Formula; };
const _: () = { use tristim::Grid; };
const _: () = { use tristim::HunterLab; };
const _: () = { use tristim::Illuminant; };
const _: () = { use tristim::Info; };
const _: () = { use tristim::Kernel; };
const _: () = { use tristim::Lab; };
const _: () = { use tristim::Layout; };
const _: () = { use tristim::Lch; };
const _: () = { use tristim::Luv; };
const _: () = { use tristim::MAX_BANDS; };
const _: () = { use tristim::Matching; };
const _: () = { use tristim::Method; };
const _: () = { use tristim::Metric; };
const _: () = { use tristim::NumberType; };
const _: () = { assert!(tristim::NumberType::F64 as i64 == 0); };
const _: () = { assert!(tristim::NumberType::F32 as i64 == 1); };
const _: () = { assert!(tristim::NumberType::Q15 as i64 == 2); };
const _: () = { fn f(value: tristim::NumberType) { match value {
    tristim::NumberType::F64 {  } => { }
    tristim::NumberType::F32 {  } => { }
    tristim::NumberType::Q15 {  } => { }
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::NumberType {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::NumberType {} };
const _: () = { use tristim::Observer; };
const _: () = { use tristim::ObserverKind; };
const _: () = { use tristim::OlderIndices; };
const _: () = { use tristim::Pair; };
const _: () = { use tristim::Passband; };
const _: () = { use tristim::Q15_ONE; };
const _: () = { let value: u16 = tristim::Q15_ONE; assert!(value == 32_768u16); };
const _: () = { use tristim::Q16_ONE; };
const _: () = { let value: i32 = tristim::Q16_ONE; assert!(value == 65_536i32); };
const _: () = { use tristim::Real; };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl bytemuck::Pod { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::default::Default { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::cmp::PartialOrd { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::convert::From<i16> { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::convert::From<u16> { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::ops::Add<Output = X> { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::ops::Sub<Output = X> { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::ops::Mul<Output = X> { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::ops::Div<Output = X> { value } };
const _: () = { fn f<X: tristim::Real>(value: X) -> impl core::ops::Neg<Output = X> { value } };
const _: () = { trait Has: tristim::Real {} impl Has for f64 {} };
const _: () = { trait Has: tristim::Real {} impl Has for f32 {} };
const _: () = { use tristim::ReportNotes; };
const _: () = { use tristim::Result; };
const _: () = { fn f<T>(value: tristim::Result<T>) -> core::result::Result<T, tristim::Error> { value } };
const _: () = { use tristim::Row; };
const _: () = { use tristim::Sample; };
const _: () = { use tristim::Shape; };
const _: () = { use tristim::Srgb; };
const _: () = { use tristim::Standard; };
const _: () = { use tristim::Table; };
const _: () = { use tristim::Uncertainty; };
const _: () = { use tristim::Uv; };
const _: () = { use tristim::Verdict; };
const _: () = { use tristim::Viewing; };
const _: () = { use tristim::Weights; };
const _: () = { use tristim::Whiteness; };
const _: () = { use tristim::Widths; };
const _: () = { use tristim::Xy; };
const _: () = { use tristim::Xyz; };
const _: () = { use tristim::Yellowness; };
const _: () = { use tristim::bandpass::Bandpass; };
const _: () = { assert!(tristim::bandpass::Bandpass::None as i64 == 0); };
const _: () = { assert!(tristim::bandpass::Bandpass::E2729 as i64 == 1); };
const _: () = { assert!(tristim::bandpass::Bandpass::Stearns as i64 == 2); };
const _: () = { fn f(value: tristim::bandpass::Bandpass) { match value {
    tristim::bandpass::Bandpass::None {  } => { }
    tristim::bandpass::Bandpass::E2729 {  } => { }
    tristim::bandpass::Bandpass::Stearns {  } => { }
    _ => {}
} } };
const _: () = { fn f(a0: tristim::bandpass::Bandpass, a1: &'_ mut [f64]) -> tristim::Result<()> { <tristim::bandpass::Bandpass>::correct::<f64>(a0, a1) } };
const _: () = { fn f(a0: tristim::bandpass::Bandpass, a1: &'_ mut [f32]) -> tristim::Result<()> { <tristim::bandpass::Bandpass>::correct::<f32>(a0, a1) } };
const _: () = { fn f(a0: tristim::bandpass::Bandpass, a1: &'_ mut [u16]) -> tristim::Result<()> { <tristim::bandpass::Bandpass>::correct::<u16>(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::bandpass::Bandpass {} };
const _: () = { use tristim::batch::Conversion; };
const _: () = { assert!(tristim::batch::Conversion::XyzToLab as i64 == 0); };
const _: () = { assert!(tristim::batch::Conversion::LabToXyz as i64 == 1); };
const _: () = { assert!(tristim::batch::Conversion::XyzToLuv as i64 == 2); };
const _: () = { assert!(tristim::batch::Conversion::XyzToHunterLab as i64 == 3); };
const _: () = { assert!(tristim::batch::Conversion::LabToLch as i64 == 4); };
const _: () = { assert!(tristim::batch::Conversion::LchToLab as i64 == 5); };
const _: () = { assert!(tristim::batch::Conversion::LabToDin99 as i64 == 6); };
const _: () = { assert!(tristim::batch::Conversion::LabToDin99o as i64 == 7); };
const _: () = { fn f(value: tristim::batch::Conversion) { match value {
    tristim::batch::Conversion::XyzToLab {  } => { }
    tristim::batch::Conversion::LabToXyz {  } => { }
    tristim::batch::Conversion::XyzToLuv {  } => { }
    tristim::batch::Conversion::XyzToHunterLab {  } => { }
    tristim::batch::Conversion::LabToLch {  } => { }
    tristim::batch::Conversion::LchToLab {  } => { }
    tristim::batch::Conversion::LabToDin99 {  } => { }
    tristim::batch::Conversion::LabToDin99o {  } => { }
    _ => {}
} } };
const _: () = { const fn f(a0: tristim::batch::Conversion) -> bool { <tristim::batch::Conversion>::needs_white(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::batch::Conversion {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::batch::Conversion {} };
const _: () = { use tristim::batch::Kernel; };
const _: () = { assert!(tristim::batch::Kernel::Auto as i64 == 0); };
const _: () = { assert!(tristim::batch::Kernel::Portable as i64 == 1); };
const _: () = { assert!(tristim::batch::Kernel::Avx2 as i64 == 2); };
const _: () = { assert!(tristim::batch::Kernel::Avx512 as i64 == 3); };
const _: () = { assert!(tristim::batch::Kernel::Neon as i64 == 4); };
const _: () = { fn f(value: tristim::batch::Kernel) { match value {
    tristim::batch::Kernel::Auto {  } => { }
    tristim::batch::Kernel::Portable {  } => { }
    tristim::batch::Kernel::Avx2 {  } => { }
    tristim::batch::Kernel::Avx512 {  } => { }
    tristim::batch::Kernel::Neon {  } => { }
    _ => {}
} } };
const _: () = { fn f() -> tristim::batch::Kernel { <tristim::batch::Kernel>::best() } };
const _: () = { fn f(a0: tristim::batch::Kernel) -> bool { <tristim::batch::Kernel>::is_available(a0) } };
const _: () = { const fn f(a0: tristim::batch::Kernel) -> &'static core::ffi::CStr { <tristim::batch::Kernel>::name(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::batch::Kernel {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::batch::Kernel {} };
const _: () = { use tristim::batch::Layout; };
const _: () = { fn f(value: tristim::batch::Layout) { let tristim::batch::Layout { bands: v_bands, count: v_count, lines: v_lines, band_stride: v_band_stride, spectrum_stride: v_spectrum_stride, line_stride: v_line_stride, kernel: v_kernel } = value; let _: usize = v_bands; let _: usize = v_count; let _: usize = v_lines; let _: usize = v_band_stride; let _: usize = v_spectrum_stride; let _: usize = v_line_stride; let _: tristim::batch::Kernel = v_kernel; } };
const _: () = { const fn f(a0: usize, a1: usize) -> tristim::batch::Layout { <tristim::batch::Layout>::rows(a0, a1) } };
const _: () = { const fn f(a0: usize, a1: usize) -> tristim::batch::Layout { <tristim::batch::Layout>::planes(a0, a1) } };
const _: () = { const fn f(a0: usize, a1: usize, a2: usize) -> tristim::batch::Layout { <tristim::batch::Layout>::lines(a0, a1, a2) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::batch::Layout {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::batch::Layout {} };
const _: () = { use tristim::batch::Sample; };
const _: () = { fn f<T: tristim::Real, X: tristim::batch::Sample<T>>(value: X) -> impl bytemuck::Pod { value } };
const _: () = { fn f<T: tristim::Real, X: tristim::batch::Sample<T>>(value: X) -> impl core::convert::Into<T> { value } };
const _: () = { trait Has<T: tristim::Real>: tristim::batch::Sample<T> {} impl<T: tristim::Real> Has<T> for T {} };
const _: () = { trait Has<T: tristim::Real>: tristim::batch::Sample<T> {} impl<T: tristim::Real> Has<T> for u16 {} };
const _: () = { use tristim::batch::Sealed; };
const _: () = { use tristim::batch::convert; };
const _: () = { fn f(a0: tristim::batch::Conversion, a1: core::option::Option<tristim::space::Xyz>, a2: &'_ [[f64; 3]], a3: &'_ mut [[f64; 3]]) -> tristim::Result<usize> { tristim::batch::convert(a0, a1, a2, a3) } };
const _: () = { use tristim::batch::delta_e; };
const _: () = { fn f(a0: &'_ tristim::difference::Metric, a1: &'_ [[f64; 3]], a2: &'_ [[f64; 3]], a3: &'_ mut [f64]) -> tristim::Result<usize> { tristim::batch::delta_e(a0, a1, a2, a3) } };
const _: () = { use tristim::batch::to_srgb; };
const _: () = { fn f(a0: tristim::space::Xyz, a1: &'_ [[f64; 3]], a2: &'_ mut [tristim::space::Srgb]) -> tristim::Result<usize> { tristim::batch::to_srgb(a0, a1, a2) } };
const _: () = { use tristim::build::Config; };
const _: () = { fn f<'a>(value: tristim::build::Config<'a>) { let tristim::build::Config { illuminant: v_illuminant, observer: v_observer, grid: v_grid, method: v_method, bandpass: v_bandpass, .. } = value; let _: core::option::Option<tristim::cie::Illuminant<'a>> = v_illuminant; let _: core::option::Option<tristim::cie::Observer<'a>> = v_observer; let _: tristim::grid::Grid<'a> = v_grid; let _: tristim::table::Method = v_method; let _: tristim::bandpass::Bandpass = v_bandpass; } };
const _: () = { fn f<'s>(a0: &'_ tristim::build::Config<'_>, a1: &'_ tristim::build::Matching<'_>, a2: &'_ mut [f64], a3: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s>> { <tristim::build::Config<'_>>::build_matched(a0, a1, a2, a3) } };
const _: () = { const fn f<'a>(a0: tristim::cie::Illuminant<'a>, a1: tristim::cie::Observer<'a>, a2: tristim::grid::Grid<'a>) -> tristim::build::Config<'a> { <tristim::build::Config<'a>>::new(a0, a1, a2) } };
const _: () = { const fn f<'a>(a0: tristim::cie::Observer<'a>, a1: tristim::grid::Grid<'a>) -> tristim::build::Config<'a> { <tristim::build::Config<'a>>::light(a0, a1) } };
const _: () = { const fn f<'a>(a0: tristim::grid::Grid<'a>) -> tristim::build::Config<'a> { <tristim::build::Config<'a>>::brightness(a0) } };
const _: () = { fn f<'a, 's>(a0: &'_ tristim::build::Config<'a>, a1: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s>> { <tristim::build::Config<'a>>::build(a0, a1) } };
const _: () = { fn f<'a, 's>(a0: &'_ tristim::build::Config<'a>, a1: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s>> { <tristim::build::Config<'a>>::build_e308(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::build::Config<'a> {} };
const _: () = { use tristim::build::DensityStatus; };
const _: () = { assert!(tristim::build::DensityStatus::T as i64 == 1); };
const _: () = { assert!(tristim::build::DensityStatus::E as i64 == 2); };
const _: () = { assert!(tristim::build::DensityStatus::A as i64 == 3); };
const _: () = { assert!(tristim::build::DensityStatus::Visual as i64 == 4); };
const _: () = { fn f(value: tristim::build::DensityStatus) { match value {
    tristim::build::DensityStatus::T {  } => { }
    tristim::build::DensityStatus::E {  } => { }
    tristim::build::DensityStatus::A {  } => { }
    tristim::build::DensityStatus::Visual {  } => { }
    _ => {}
} } };
const _: () = { fn f<'s>(a0: tristim::build::DensityStatus, a1: tristim::grid::Grid<'_>, a2: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s>> { <tristim::build::DensityStatus>::build(a0, a1, a2) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::build::DensityStatus {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::build::DensityStatus {} };
const _: () = { use tristim::build::Matching; };
const _: () = { fn f<'a>(value: tristim::build::Matching<'a>) { let tristim::build::Matching { passband: v_passband, smoothing: v_smoothing, .. } = value; let _: tristim::build::Passband<'a> = v_passband; let _: f64 = v_smoothing; } };
const _: () = { const fn f<'a>(a0: tristim::build::Passband<'a>) -> tristim::build::Matching<'a> { <tristim::build::Matching<'a>>::new(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::build::Matching<'a>, a1: &'_ tristim::grid::Grid<'_>) -> tristim::Result<usize> { <tristim::build::Matching<'a>>::workspace_len(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::build::Matching<'a> {} };
const _: () = { use tristim::build::Passband; };
const _: () = { fn f<'a>(value: tristim::build::Passband<'a>) { match value {
    tristim::build::Passband::Shaped { 0: v_0, 1: v_1 } => { let _: tristim::build::Shape = v_0; let _: tristim::build::Widths<'a> = v_1; }
    tristim::build::Passband::Measured { 0: v_0, 1: v_1 } => { let _: tristim::grid::Grid<'a> = v_0; let _: &'a [f64] = v_1; }
    _ => {}
} } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::build::Passband<'a> {} };
const _: () = { use tristim::build::Shape; };
const _: () = { fn f(value: tristim::build::Shape) { match value {
    tristim::build::Shape::Triangle {  } => { }
    tristim::build::Shape::Trapezoid { top: v_top } => { let _: f64 = v_top; }
    tristim::build::Shape::Gaussian {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::build::Shape {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::build::Shape {} };
const _: () = { use tristim::build::Widths; };
const _: () = { fn f<'a>(value: tristim::build::Widths<'a>) { match value {
    tristim::build::Widths::Same { 0: v_0 } => { let _: f64 = v_0; }
    tristim::build::Widths::Each { 0: v_0 } => { let _: &'a [f64] = v_0; }
} } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { trait Has<'a>: core::cmp::PartialEq {} impl<'a> Has<'a> for tristim::build::Widths<'a> {} };
const _: () = { use tristim::cie::Action; };
const _: () = { assert!(tristim::cie::Action::Melanopic as i64 == 0); };
const _: () = { assert!(tristim::cie::Action::SCone as i64 == 1); };
const _: () = { assert!(tristim::cie::Action::MCone as i64 == 2); };
const _: () = { assert!(tristim::cie::Action::LCone as i64 == 3); };
const _: () = { assert!(tristim::cie::Action::Rhodopic as i64 == 4); };
const _: () = { assert!(tristim::cie::Action::Scotopic as i64 == 5); };
const _: () = { assert!(tristim::cie::Action::Ppfd as i64 == 6); };
const _: () = { fn f(value: tristim::cie::Action) { match value {
    tristim::cie::Action::Melanopic {  } => { }
    tristim::cie::Action::SCone {  } => { }
    tristim::cie::Action::MCone {  } => { }
    tristim::cie::Action::LCone {  } => { }
    tristim::cie::Action::Rhodopic {  } => { }
    tristim::cie::Action::Scotopic {  } => { }
    tristim::cie::Action::Ppfd {  } => { }
    _ => {}
} } };
const _: () = { fn f<'s>(a0: tristim::cie::Action, a1: tristim::grid::Grid<'_>, a2: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s>> { <tristim::cie::Action>::build(a0, a1, a2) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::cie::Action {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::cie::Action {} };
const _: () = { use tristim::cie::Illuminant; };
const _: () = { fn f<'a>(value: tristim::cie::Illuminant<'a>) { let tristim::cie::Illuminant { .. } = value; } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::A } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::E } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::D50_CIE } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::C } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::D50 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::D55 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::D65 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::D75 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::ID50 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::ID65 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL2 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL4 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL5 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL6 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL7 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL8 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL9 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL10 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL11 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL12 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_2 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_3 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_4 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_5 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_6 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_7 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_8 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_9 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_10 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_11 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_12 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_13 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_14 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::FL3_15 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::HP1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::HP2 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::HP3 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::HP4 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::HP5 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_B1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_B2 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_B3 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_B4 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_B5 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_BH1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_RGB1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_V1 } };
const _: () = { const fn f() -> tristim::cie::Illuminant<'static> { <tristim::cie::Illuminant<'static>>::LED_V2 } };
const _: () = { fn f() -> impl core::iter::Iterator<Item = tristim::cie::Illuminant<'static>> { <tristim::cie::Illuminant<'static>>::all() } };
const _: () = { fn f(a0: f64) -> tristim::Result<tristim::cie::Illuminant<'static>> { <tristim::cie::Illuminant<'static>>::daylight(a0) } };
const _: () = { fn f(a0: f64) -> tristim::Result<tristim::cie::Illuminant<'static>> { <tristim::cie::Illuminant<'static>>::planckian(a0) } };
const _: () = { fn f(a0: impl core::convert::AsRef<[u8]>) -> tristim::Result<tristim::cie::Illuminant<'static>> { <tristim::cie::Illuminant<'static>>::named(a0) } };
const _: () = { fn f<'a>(a0: tristim::grid::Grid<'a>, a1: &'a [f64]) -> tristim::Result<tristim::cie::Illuminant<'a>> { <tristim::cie::Illuminant<'a>>::custom(a0, a1) } };
const _: () = { fn f<'a>(a0: &'_ tristim::cie::Illuminant<'a>) -> &'static core::ffi::CStr { <tristim::cie::Illuminant<'a>>::name(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::cie::Illuminant<'a>, a1: i32) -> f64 { <tristim::cie::Illuminant<'a>>::power(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::cie::Illuminant<'a> {} };
const _: () = { use tristim::cie::Observer; };
const _: () = { fn f<'a>(value: tristim::cie::Observer<'a>) { let tristim::cie::Observer { .. } = value; } };
const _: () = { const fn f() -> tristim::cie::Observer<'static> { <tristim::cie::Observer<'static>>::CIE1931 } };
const _: () = { const fn f() -> tristim::cie::Observer<'static> { <tristim::cie::Observer<'static>>::CIE1964 } };
const _: () = { const fn f() -> tristim::cie::Observer<'static> { <tristim::cie::Observer<'static>>::CIE2015_2 } };
const _: () = { const fn f() -> tristim::cie::Observer<'static> { <tristim::cie::Observer<'static>>::CIE2015_10 } };
const _: () = { fn f<'a>(a0: tristim::grid::Grid<'a>, a1: [&'a [f64]; 3]) -> tristim::Result<tristim::cie::Observer<'a>> { <tristim::cie::Observer<'a>>::custom(a0, a1) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::cie::Observer<'a>) -> tristim::cie::ObserverKind { <tristim::cie::Observer<'a>>::kind(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::cie::Observer<'a>, a1: i32) -> [f64; 3] { <tristim::cie::Observer<'a>>::response(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::cie::Observer<'a> {} };
const _: () = { use tristim::cie::ObserverKind; };
const _: () = { assert!(tristim::cie::ObserverKind::None as i64 == 0); };
const _: () = { assert!(tristim::cie::ObserverKind::Cie1931 as i64 == 1); };
const _: () = { assert!(tristim::cie::ObserverKind::Cie1964 as i64 == 2); };
const _: () = { assert!(tristim::cie::ObserverKind::Custom as i64 == 3); };
const _: () = { assert!(tristim::cie::ObserverKind::Cie2015_2 as i64 == 4); };
const _: () = { assert!(tristim::cie::ObserverKind::Cie2015_10 as i64 == 5); };
const _: () = { fn f(value: tristim::cie::ObserverKind) { match value {
    tristim::cie::ObserverKind::None {  } => { }
    tristim::cie::ObserverKind::Cie1931 {  } => { }
    tristim::cie::ObserverKind::Cie1964 {  } => { }
    tristim::cie::ObserverKind::Custom {  } => { }
    tristim::cie::ObserverKind::Cie2015_2 {  } => { }
    tristim::cie::ObserverKind::Cie2015_10 {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::cie::ObserverKind {} };
const _: () = { use tristim::counts::BandState; };
const _: () = { assert!(tristim::counts::BandState::Good as i64 == 0); };
const _: () = { assert!(tristim::counts::BandState::Saturated as i64 == 1); };
const _: () = { assert!(tristim::counts::BandState::Dead as i64 == 2); };
const _: () = { fn f(value: tristim::counts::BandState) { match value {
    tristim::counts::BandState::Good {  } => { }
    tristim::counts::BandState::Saturated {  } => { }
    tristim::counts::BandState::Dead {  } => { }
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::counts::BandState {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::counts::BandState {} };
const _: () = { use tristim::counts::Calibration; };
const _: () = { fn f<'a>(value: tristim::counts::Calibration<'a>) { let tristim::counts::Calibration { dark: v_dark, white: v_white, saturation: v_saturation, least_span: v_least_span } = value; let _: &'a [u32] = v_dark; let _: &'a [u32] = v_white; let _: u32 = v_saturation; let _: u32 = v_least_span; } };
const _: () = { fn f(a0: &'_ tristim::counts::Calibration<'_>, a1: &'_ [u32]) -> tristim::Result<impl core::iter::Iterator<Item = tristim::counts::BandState>> { <tristim::counts::Calibration<'_>>::states(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::counts::Calibration<'_>, a1: &'_ [f64], a2: &'_ [u32], a3: &'_ mut [f64]) -> tristim::Result<()> { <tristim::counts::Calibration<'_>>::factors::<f64>(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &'_ tristim::counts::Calibration<'_>, a1: &'_ [f32], a2: &'_ [u32], a3: &'_ mut [f32]) -> tristim::Result<()> { <tristim::counts::Calibration<'_>>::factors::<f32>(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &'_ tristim::counts::Calibration<'_>, a1: &'_ [u16], a2: &'_ [u32], a3: &'_ mut [u16]) -> tristim::Result<()> { <tristim::counts::Calibration<'_>>::factors::<u16>(a0, a1, a2, a3) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::counts::Calibration<'a> {} };
const _: () = { use tristim::difference::Correction; };
const _: () = { assert!(tristim::difference::Correction::Multiplicative as i64 == 0); };
const _: () = { assert!(tristim::difference::Correction::Additive as i64 == 1); };
const _: () = { fn f(value: tristim::difference::Correction) { match value {
    tristim::difference::Correction::Multiplicative {  } => { }
    tristim::difference::Correction::Additive {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::difference::Correction {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::difference::Correction {} };
const _: () = { use tristim::difference::Difference; };
const _: () = { fn f(value: tristim::difference::Difference) -> tristim::difference::Difference<f64> { value } };
const _: () = { fn f<T>(value: tristim::difference::Difference<T>) { let tristim::difference::Difference { de: v_de, dl: v_dl, da: v_da, db: v_db, dc: v_dc, dh: v_dh } = value; let _: T = v_de; let _: T = v_dl; let _: T = v_da; let _: T = v_db; let _: T = v_dc; let _: T = v_dh; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::difference::Difference<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::difference::Difference<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::difference::Difference<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::difference::Difference<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::difference::Difference<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::difference::Difference<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::difference::Difference<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::difference::Difference<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::difference::Difference<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::difference::Difference<T> {} };
const _: () = { use tristim::difference::Formula; };
const _: () = { assert!(tristim::difference::Formula::Cielab as i64 == 0); };
const _: () = { assert!(tristim::difference::Formula::Cieluv as i64 == 1); };
const _: () = { assert!(tristim::difference::Formula::Cie94 as i64 == 2); };
const _: () = { assert!(tristim::difference::Formula::Cie94Textiles as i64 == 3); };
const _: () = { assert!(tristim::difference::Formula::Cmc as i64 == 4); };
const _: () = { assert!(tristim::difference::Formula::Ciede2000 as i64 == 5); };
const _: () = { assert!(tristim::difference::Formula::Din99 as i64 == 6); };
const _: () = { assert!(tristim::difference::Formula::Hunter as i64 == 7); };
const _: () = { assert!(tristim::difference::Formula::Din99o as i64 == 8); };
const _: () = { fn f(value: tristim::difference::Formula) { match value {
    tristim::difference::Formula::Cielab {  } => { }
    tristim::difference::Formula::Cieluv {  } => { }
    tristim::difference::Formula::Cie94 {  } => { }
    tristim::difference::Formula::Cie94Textiles {  } => { }
    tristim::difference::Formula::Cmc {  } => { }
    tristim::difference::Formula::Ciede2000 {  } => { }
    tristim::difference::Formula::Din99 {  } => { }
    tristim::difference::Formula::Hunter {  } => { }
    tristim::difference::Formula::Din99o {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::difference::Formula {} };
const _: () = { trait Has<T: tristim::Real>: core::convert::From<tristim::difference::Formula> {} impl<T: tristim::Real> Has<T> for tristim::difference::Metric<T> {} };
const _: () = { use tristim::difference::Metric; };
const _: () = { fn f(value: tristim::difference::Metric) -> tristim::difference::Metric<f64> { value } };
const _: () = { fn f<T>(value: tristim::difference::Metric<T>) { let tristim::difference::Metric { formula: v_formula, factors: v_factors } = value; let _: tristim::difference::Formula = v_formula; let _: [T; 3] = v_factors; } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::difference::Metric<T>, a1: &'_ tristim::difference::Pair<T>, a2: &'_ tristim::difference::Pair<T>, a3: tristim::difference::Correction) -> tristim::Result<T> { <tristim::difference::Metric<T>>::metamerism(a0, a1, a2, a3) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::difference::Metric<T>, a1: tristim::space::Lab<T>, a2: tristim::space::Lab<T>) -> tristim::Result<T> { <tristim::difference::Metric<T>>::delta_e(a0, a1, a2) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::difference::Metric<T>, a1: &'_ tristim::difference::Pair<T>) -> tristim::Result<T> { <tristim::difference::Metric<T>>::of_pair(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::difference::Metric<T>, a1: &'_ tristim::difference::Pair<T>, a2: T) -> tristim::Result<tristim::difference::Verdict<T>> { <tristim::difference::Metric<T>>::judge(a0, a1, a2) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::difference::Metric<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::difference::Metric<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::difference::Metric<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::difference::Metric<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::difference::Metric<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::difference::Metric<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::difference::Metric<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::difference::Metric<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::difference::Metric<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::difference::Metric<T> {} };
const _: () = { use tristim::difference::Pair; };
const _: () = { fn f(value: tristim::difference::Pair) -> tristim::difference::Pair<f64> { value } };
const _: () = { fn f<T>(value: tristim::difference::Pair<T>) { let tristim::difference::Pair { standard: v_standard, sample: v_sample, white: v_white } = value; let _: tristim::space::Xyz<T> = v_standard; let _: tristim::space::Xyz<T> = v_sample; let _: tristim::space::Xyz<T> = v_white; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::difference::Pair<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::difference::Pair<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::difference::Pair<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::difference::Pair<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::difference::Pair<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::difference::Pair<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::difference::Pair<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::difference::Pair<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::difference::Pair<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::difference::Pair<T> {} };
const _: () = { use tristim::difference::Verdict; };
const _: () = { fn f(value: tristim::difference::Verdict) -> tristim::difference::Verdict<f64> { value } };
const _: () = { fn f<T>(value: tristim::difference::Verdict<T>) { let tristim::difference::Verdict { delta_e: v_delta_e, passed: v_passed } = value; let _: T = v_delta_e; let _: u32 = v_passed; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::difference::Verdict<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::difference::Verdict<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::difference::Verdict<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::difference::Verdict<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::difference::Verdict<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::difference::Verdict<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::difference::Verdict<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::difference::Verdict<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::difference::Verdict<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::difference::Verdict<T> {} };
const _: () = { use tristim::grid::Grid; };
const _: () = { fn f<'a>(value: tristim::grid::Grid<'a>) { let tristim::grid::Grid { .. } = value; } };
const _: () = { fn f<'a>(a0: f64, a1: f64, a2: usize) -> tristim::Result<tristim::grid::Grid<'a>> { <tristim::grid::Grid<'a>>::regular(a0, a1, a2) } };
const _: () = { fn f<'a>(a0: &'a [f64]) -> tristim::Result<tristim::grid::Grid<'a>> { <tristim::grid::Grid<'a>>::listed(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::grid::Grid<'a>) -> usize { <tristim::grid::Grid<'a>>::bands(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::grid::Grid<'a>) -> core::option::Option<f64> { <tristim::grid::Grid<'a>>::interval(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::grid::Grid<'a>) -> impl core::iter::Iterator<Item = f64> { <tristim::grid::Grid<'a>>::wavelengths(a0) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::grid::Grid<'a> {} };
const _: () = { use tristim::grid::MAX_BANDS; };
const _: () = { let value: usize = tristim::grid::MAX_BANDS; assert!(value == 8_192usize); };
const _: () = { use tristim::index::OlderIndices; };
const _: () = { fn f(value: tristim::index::OlderIndices) -> tristim::index::OlderIndices<f64> { value } };
const _: () = { fn f<T>(value: tristim::index::OlderIndices<T>) { let tristim::index::OlderIndices { yi_d1925: v_yi_d1925, yi_e313_73: v_yi_e313_73, wi_e313_73: v_wi_e313_73, wi_hunter: v_wi_hunter, wi_stensby: v_wi_stensby, wi_taube: v_wi_taube, wi_berger: v_wi_berger, flags: v_flags } = value; let _: T = v_yi_d1925; let _: T = v_yi_e313_73; let _: T = v_wi_e313_73; let _: T = v_wi_hunter; let _: T = v_wi_stensby; let _: T = v_wi_taube; let _: T = v_wi_berger; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::index::OlderIndices<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::index::OlderIndices<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::index::OlderIndices<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::index::OlderIndices<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::index::OlderIndices<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::index::OlderIndices<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::index::OlderIndices<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::index::OlderIndices<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::index::OlderIndices<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::index::OlderIndices<T> {} };
const _: () = { use tristim::index::ScaleValue; };
const _: () = { fn f(value: tristim::index::ScaleValue) { let tristim::index::ScaleValue { value: v_value, flags: v_flags } = value; let _: f64 = v_value; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::index::ScaleValue {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::index::ScaleValue {} };
const _: () = { use tristim::index::Viewing; };
const _: () = { assert!(tristim::index::Viewing::C_2 as i64 == 1); };
const _: () = { assert!(tristim::index::Viewing::C_10 as i64 == 2); };
const _: () = { assert!(tristim::index::Viewing::D50_2 as i64 == 3); };
const _: () = { assert!(tristim::index::Viewing::D50_10 as i64 == 4); };
const _: () = { assert!(tristim::index::Viewing::D65_2 as i64 == 5); };
const _: () = { assert!(tristim::index::Viewing::D65_10 as i64 == 6); };
const _: () = { fn f(value: tristim::index::Viewing) { match value {
    tristim::index::Viewing::C_2 {  } => { }
    tristim::index::Viewing::C_10 {  } => { }
    tristim::index::Viewing::D50_2 {  } => { }
    tristim::index::Viewing::D50_10 {  } => { }
    tristim::index::Viewing::D65_2 {  } => { }
    tristim::index::Viewing::D65_10 {  } => { }
    _ => {}
} } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::index::Viewing, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::index::Yellowness<T>> { <tristim::index::Viewing>::yellowness::<T>(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::index::Viewing, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::index::Whiteness<T>> { <tristim::index::Viewing>::whiteness::<T>(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::index::Viewing, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::index::OlderIndices<T>> { <tristim::index::Viewing>::older_indices::<T>(a0, a1) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Xyz) -> tristim::Result<tristim::index::ScaleValue> { <tristim::index::Viewing>::berger_xyz_whiteness(a0, a1) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Xyz) -> tristim::Result<tristim::index::ScaleValue> { <tristim::index::Viewing>::hunter_lab_whiteness(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::index::Viewing, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::munsell::Munsell<T>> { <tristim::index::Viewing>::munsell::<T>(a0, a1) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Xyz) -> tristim::Result<tristim::scale::Blackness> { <tristim::index::Viewing>::blackness(a0, a1) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Xyz) -> tristim::Result<tristim::index::ScaleValue> { <tristim::index::Viewing>::gardner(a0, a1) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Lab, a2: tristim::space::Lab) -> tristim::Result<tristim::scale::GrayScale> { <tristim::index::Viewing>::staining(a0, a1, a2) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Lab, a2: tristim::space::Lab) -> tristim::Result<tristim::scale::GrayScale> { <tristim::index::Viewing>::color_change(a0, a1, a2) } };
const _: () = { fn f(a0: tristim::index::Viewing, a1: tristim::space::Lab, a2: tristim::space::Lab, a3: tristim::space::Lab) -> tristim::Result<tristim::index::ScaleValue> { <tristim::index::Viewing>::sctv(a0, a1, a2, a3) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::index::Viewing {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::index::Viewing {} };
const _: () = { use tristim::index::Whiteness; };
const _: () = { fn f(value: tristim::index::Whiteness) -> tristim::index::Whiteness<f64> { value } };
const _: () = { fn f<T>(value: tristim::index::Whiteness<T>) { let tristim::index::Whiteness { index: v_index, tint: v_tint, flags: v_flags } = value; let _: T = v_index; let _: T = v_tint; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::index::Whiteness<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::index::Whiteness<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::index::Whiteness<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::index::Whiteness<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::index::Whiteness<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::index::Whiteness<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::index::Whiteness<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::index::Whiteness<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::index::Whiteness<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::index::Whiteness<T> {} };
const _: () = { use tristim::index::Yellowness; };
const _: () = { fn f(value: tristim::index::Yellowness) -> tristim::index::Yellowness<f64> { value } };
const _: () = { fn f<T>(value: tristim::index::Yellowness<T>) { let tristim::index::Yellowness { index: v_index, flags: v_flags } = value; let _: T = v_index; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::index::Yellowness<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::index::Yellowness<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::index::Yellowness<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::index::Yellowness<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::index::Yellowness<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::index::Yellowness<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::index::Yellowness<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::index::Yellowness<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::index::Yellowness<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::index::Yellowness<T> {} };
const _: () = { use tristim::index::opacity; };
const _: () = { fn f<T: tristim::Real>(a0: T, a1: T) -> tristim::Result<T> { tristim::index::opacity::<T>(a0, a1) } };
const _: () = { use tristim::light::Action; };
const _: () = { use tristim::light::AnsiBin; };
const _: () = { fn f(value: tristim::light::AnsiBin) -> tristim::light::AnsiBin<f64> { value } };
const _: () = { fn f<T>(value: tristim::light::AnsiBin<T>) { let tristim::light::AnsiBin { steps: v_steps, center: v_center, nominal: v_nominal, flags: v_flags } = value; let _: T = v_steps; let _: u32 = v_center; let _: u32 = v_nominal; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::light::AnsiBin<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::light::AnsiBin<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::light::AnsiBin<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::light::AnsiBin<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::light::AnsiBin<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::light::AnsiBin<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::light::AnsiBin<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::light::AnsiBin<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::light::AnsiBin<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::light::AnsiBin<T> {} };
const _: () = { use tristim::light::Cri; };
const _: () = { fn f(value: tristim::light::Cri) -> tristim::light::Cri<f64> { value } };
const _: () = { fn f<T>(value: tristim::light::Cri<T>) { let tristim::light::Cri { ra: v_ra, ra_whole: v_ra_whole, ri: v_ri, dc: v_dc, kelvin: v_kelvin, flags: v_flags } = value; let _: T = v_ra; let _: T = v_ra_whole; let _: [T; 15] = v_ri; let _: T = v_dc; let _: T = v_kelvin; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::light::Cri<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::light::Cri<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::light::Cri<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::light::Cri<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::light::Cri<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::light::Cri<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::light::Cri<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::light::Cri<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::light::Cri<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::light::Cri<T> {} };
const _: () = { use tristim::light::Peak; };
const _: () = { fn f(value: tristim::light::Peak) -> tristim::light::Peak<f64> { value } };
const _: () = { fn f<T>(value: tristim::light::Peak<T>) { let tristim::light::Peak { wavelength: v_wavelength, centroid: v_centroid, fwhm: v_fwhm, flags: v_flags } = value; let _: T = v_wavelength; let _: T = v_centroid; let _: T = v_fwhm; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::light::Peak<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::light::Peak<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::light::Peak<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::light::Peak<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::light::Peak<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::light::Peak<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::light::Peak<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::light::Peak<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::light::Peak<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::light::Peak<T> {} };
const _: () = { use tristim::light::Quadrangle; };
const _: () = { fn f(value: tristim::light::Quadrangle) { let tristim::light::Quadrangle { nominal: v_nominal, .. } = value; let _: u16 = v_nominal; } };
const _: () = { const fn f() -> &'static [tristim::light::Quadrangle] { <tristim::light::Quadrangle>::ALL } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::light::Quadrangle) -> tristim::Result<tristim::space::Uv<T>> { <tristim::light::Quadrangle>::center::<T>(a0) } };
const _: () = { fn f(a0: tristim::light::Quadrangle) -> tristim::Result<[tristim::space::Uv; 4]> { <tristim::light::Quadrangle>::corners(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::light::Quadrangle {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::light::Quadrangle {} };
const _: () = { use tristim::light::Tm30; };
const _: () = { fn f(value: tristim::light::Tm30) -> tristim::light::Tm30<f64> { value } };
const _: () = { fn f<T>(value: tristim::light::Tm30<T>) { let tristim::light::Tm30 { rf: v_rf, rg: v_rg, kelvin: v_kelvin, duv: v_duv, fidelity: v_fidelity, chroma_shift: v_chroma_shift, hue_shift: v_hue_shift, reference_x: v_reference_x, reference_y: v_reference_y, test_x: v_test_x, test_y: v_test_y, samples: v_samples, preference_level: v_preference_level, vividness_level: v_vividness_level, fidelity_level: v_fidelity_level, flags: v_flags } = value; let _: T = v_rf; let _: T = v_rg; let _: T = v_kelvin; let _: T = v_duv; let _: [T; 16] = v_fidelity; let _: [T; 16] = v_chroma_shift; let _: [T; 16] = v_hue_shift; let _: [T; 16] = v_reference_x; let _: [T; 16] = v_reference_y; let _: [T; 16] = v_test_x; let _: [T; 16] = v_test_y; let _: [u8; 16] = v_samples; let _: u32 = v_preference_level; let _: u32 = v_vividness_level; let _: u32 = v_fidelity_level; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::light::Tm30<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::light::Tm30<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::light::Tm30<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::light::Tm30<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::light::Tm30<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::light::Tm30<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::light::Tm30<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::light::Tm30<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::light::Tm30<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::light::Tm30<T> {} };
const _: () = { use tristim::light::WeightedLight; };
const _: () = { fn f(value: tristim::light::WeightedLight) -> tristim::light::WeightedLight<f64> { value } };
const _: () = { fn f<T>(value: tristim::light::WeightedLight<T>) { let tristim::light::WeightedLight { weighted: v_weighted, illuminance: v_illuminance, edi: v_edi, der: v_der, per_lux: v_per_lux, flags: v_flags } = value; let _: T = v_weighted; let _: T = v_illuminance; let _: T = v_edi; let _: T = v_der; let _: T = v_per_lux; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::light::WeightedLight<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::light::WeightedLight<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::light::WeightedLight<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::light::WeightedLight<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::light::WeightedLight<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::light::WeightedLight<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::light::WeightedLight<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::light::WeightedLight<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::light::WeightedLight<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::light::WeightedLight<T> {} };
const _: () = { use tristim::measure::Accumulator; };
const _: () = { fn f(value: tristim::measure::Accumulator) -> tristim::measure::Accumulator<f64> { value } };
const _: () = { fn f<'a, F: tristim::measure::Factor>(value: tristim::measure::Accumulator<'a, F>) { let tristim::measure::Accumulator { .. } = value; } };
const _: () = { fn f<'a, F: tristim::measure::Factor>(a0: tristim::table::Weights<'a, F>) -> tristim::measure::Accumulator<'a, F> { <tristim::measure::Accumulator<'a, F>>::new(a0) } };
const _: () = { fn f<'a, F: tristim::measure::Factor>(a0: &'_ mut tristim::measure::Accumulator<'a, F>, a1: F) -> tristim::Result<()> { <tristim::measure::Accumulator<'a, F>>::add(a0, a1) } };
const _: () = { fn f<'a, F: tristim::measure::Factor>(a0: &'_ tristim::measure::Accumulator<'a, F>) -> tristim::Result<tristim::space::Xyz<F::Weight>> { <tristim::measure::Accumulator<'a, F>>::xyz(a0) } };
const _: () = { fn f<'a, F: tristim::measure::Factor>(a0: &'_ tristim::measure::Accumulator<'a, F>) -> tristim::Result<tristim::space::Lab<F::Weight>> { <tristim::measure::Accumulator<'a, F>>::lab(a0) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::measure::Accumulator<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::measure::Accumulator<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::measure::Accumulator<'a, f32> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::measure::Accumulator<'a, f32> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::measure::Accumulator<'a, f32> {} };
const _: () = { trait Has<'a, F: core::clone::Clone + tristim::measure::Factor>: core::clone::Clone {} impl<'a, F: core::clone::Clone + tristim::measure::Factor> Has<'a, F> for tristim::measure::Accumulator<'a, F> {} };
const _: () = { trait Has<'a, F: core::marker::Copy + tristim::measure::Factor>: core::marker::Copy {} impl<'a, F: core::marker::Copy + tristim::measure::Factor> Has<'a, F> for tristim::measure::Accumulator<'a, F> {} };
const _: () = { use tristim::measure::Factor; };
const _: () = { trait Has: tristim::measure::Factor {} impl Has for u16 {} };
const _: () = { trait Has<T: tristim::Real>: tristim::measure::Factor {} impl<T: tristim::Real> Has<T> for T {} };
const _: () = { use tristim::munsell::Munsell; };
const _: () = { fn f(value: tristim::munsell::Munsell) -> tristim::munsell::Munsell<f64> { value } };
const _: () = { fn f<T>(value: tristim::munsell::Munsell<T>) { let tristim::munsell::Munsell { hue: v_hue, value: v_value, chroma: v_chroma, x: v_x, y: v_y, luminance: v_luminance, flags: v_flags, e313_flags: v_e313_flags, notation: v_notation } = value; let _: T = v_hue; let _: T = v_value; let _: T = v_chroma; let _: T = v_x; let _: T = v_y; let _: T = v_luminance; let _: tristim::Flags = v_flags; let _: tristim::Flags = v_e313_flags; let _: [core::ffi::c_char; 24] = v_notation; } };
const _: () = { fn f<T: tristim::Real>(a0: T, a1: T, a2: T) -> tristim::Result<tristim::munsell::Munsell<T>> { <tristim::munsell::Munsell<T>>::new(a0, a1, a2) } };
const _: () = { fn f<'this, T: tristim::Real>(a0: &'this tristim::munsell::Munsell<T>) -> &'this str { <tristim::munsell::Munsell<T>>::notation(a0) } };
const _: () = { fn f(a0: &'_ [u8]) -> tristim::Result<tristim::munsell::Munsell> { <tristim::munsell::Munsell>::parse(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::munsell::Munsell<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::munsell::Munsell<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::munsell::Munsell<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::munsell::Munsell<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::munsell::Munsell<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::munsell::Munsell<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::munsell::Munsell<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::munsell::Munsell<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::munsell::Munsell<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::munsell::Munsell<T> {} };
const _: () = { use tristim::opacity; };
const _: () = { use tristim::profile::FitReport; };
const _: () = { fn f(value: tristim::profile::FitReport) { let tristim::profile::FitReport { before: v_before, after: v_after, worst: v_worst, worst_tile: v_worst_tile, tiles: v_tiles, is_linear: v_is_linear } = value; let _: f32 = v_before; let _: f32 = v_after; let _: f32 = v_worst; let _: u32 = v_worst_tile; let _: u32 = v_tiles; let _: u32 = v_is_linear; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: bytemuck::Pod {} impl Has for tristim::profile::FitReport {} };
const _: () = { trait Has: bytemuck::Zeroable {} impl Has for tristim::profile::FitReport {} };
const _: () = { use tristim::profile::MAX_TILES; };
const _: () = { let value: usize = tristim::profile::MAX_TILES; assert!(value == 512usize); };
const _: () = { use tristim::profile::Model; };
const _: () = { assert!(tristim::profile::Model::Best as i64 == 0); };
const _: () = { assert!(tristim::profile::Model::Linear as i64 == 1); };
const _: () = { fn f(value: tristim::profile::Model) { match value {
    tristim::profile::Model::Best {  } => { }
    tristim::profile::Model::Linear {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::profile::Model {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::profile::Model {} };
const _: () = { use tristim::profile::PROFILE_VERSION; };
const _: () = { let value: u32 = tristim::profile::PROFILE_VERSION; assert!(value >= 1u32); };
const _: () = { use tristim::profile::Profile; };
const _: () = { fn f<'a>(value: tristim::profile::Profile<'a>) { let tristim::profile::Profile { .. } = value; } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::profile::Profile<'_>, a1: &'_ mut [T]) -> tristim::Result<()> { <tristim::profile::Profile<'_>>::apply::<T>(a0, a1) } };
const _: () = { fn f<'a>(a0: &'a [u8]) -> tristim::Result<tristim::profile::Profile<'a>> { <tristim::profile::Profile<'a>>::open(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::profile::Profile<'a>) -> &'a [u8] { <tristim::profile::Profile<'a>>::as_bytes(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::profile::Profile<'a>) -> tristim::profile::FitReport { <tristim::profile::Profile<'a>>::report(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::profile::Profile<'a>) -> &'a [f32] { <tristim::profile::Profile<'a>>::wavelengths(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::profile::Profile<'a>, a1: impl core::iter::IntoIterator<Item = f32>) -> tristim::Result<()> { <tristim::profile::Profile<'a>>::expect_wavelengths(a0, a1) } };
const _: () = { fn f<'a>(a0: &'_ tristim::profile::Profile<'a>, a1: &'_ tristim::table::Table<'_>) -> tristim::Result<()> { <tristim::profile::Profile<'a>>::expect_table(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::profile::Profile<'a> {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::profile::Profile<'_> {} };
const _: () = { use tristim::profile::Tiles; };
const _: () = { fn f<'a>(value: tristim::profile::Tiles<'a>) { let tristim::profile::Tiles { readings: v_readings, references: v_references, reference_grid: v_reference_grid } = value; let _: &'a [f64] = v_readings; let _: &'a [f64] = v_references; let _: tristim::grid::Grid<'a> = v_reference_grid; } };
const _: () = { fn f(a0: &'_ tristim::profile::Tiles<'_>, a1: &'_ tristim::table::Table<'_>) -> core::option::Option<[usize; 2]> { <tristim::profile::Tiles<'_>>::misplaced(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::profile::Tiles<'a> {} };
const _: () = { use tristim::profile::WORKSPACE_PER_TILE; };
const _: () = { let value: usize = tristim::profile::WORKSPACE_PER_TILE; assert!(value == 7usize); };
const _: () = { use tristim::profile::training_workspace_len; };
const _: () = { const fn f(a0: usize) -> usize { tristim::profile::training_workspace_len(a0) } };
const _: () = { use tristim::resample::resample; };
const _: () = { fn f<T: tristim::Real>(a0: &'_ [T], a1: &'_ [T], a2: T, a3: T, a4: &'_ mut [T]) -> tristim::Result<()> { tristim::resample::resample::<T>(a0, a1, a2, a3, a4) } };
const _: () = { use tristim::scale::BeerColor; };
const _: () = { fn f(value: tristim::scale::BeerColor) { let tristim::scale::BeerColor { ebc: v_ebc, srm: v_srm, flags: v_flags } = value; let _: f64 = v_ebc; let _: f64 = v_srm; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::BeerColor {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::BeerColor {} };
const _: () = { use tristim::scale::Blackness; };
const _: () = { fn f(value: tristim::scale::Blackness) { let tristim::scale::Blackness { my: v_my, mc: v_mc, undertone: v_undertone, flags: v_flags } = value; let _: f64 = v_my; let _: f64 = v_mc; let _: f64 = v_undertone; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::Blackness {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::Blackness {} };
const _: () = { use tristim::scale::Density; };
const _: () = { fn f(value: tristim::scale::Density) -> tristim::scale::Density<f64> { value } };
const _: () = { fn f<T>(value: tristim::scale::Density<T>) { let tristim::scale::Density { red: v_red, green: v_green, blue: v_blue, flags: v_flags } = value; let _: T = v_red; let _: T = v_green; let _: T = v_blue; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::Density<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::Density<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::Density<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::Density<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::Density<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::scale::Density<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::scale::Density<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::scale::Density<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::scale::Density<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::scale::Density<T> {} };
const _: () = { use tristim::scale::GrayScale; };
const _: () = { fn f(value: tristim::scale::GrayScale) { let tristim::scale::GrayScale { rating: v_rating, grade: v_grade, delta_e: v_delta_e, flags: v_flags } = value; let _: f64 = v_rating; let _: f64 = v_grade; let _: f64 = v_delta_e; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::GrayScale {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::GrayScale {} };
const _: () = { use tristim::scale::Haze; };
const _: () = { fn f(value: tristim::scale::Haze) { let tristim::scale::Haze { haze: v_haze, total: v_total, diffuse: v_diffuse, flags: v_flags } = value; let _: f64 = v_haze; let _: f64 = v_total; let _: f64 = v_diffuse; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::Haze {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::Haze {} };
const _: () = { use tristim::scale::HazeReadings; };
const _: () = { fn f(value: tristim::scale::HazeReadings) { let tristim::scale::HazeReadings { incident: v_incident, transmitted: v_transmitted, instrument_scatter: v_instrument_scatter, scatter: v_scatter } = value; let _: f64 = v_incident; let _: f64 = v_transmitted; let _: f64 = v_instrument_scatter; let _: f64 = v_scatter; } };
const _: () = { fn f(a0: &'_ tristim::scale::HazeReadings) -> tristim::Result<tristim::scale::Haze> { <tristim::scale::HazeReadings>::haze(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::HazeReadings {} };
const _: () = { use tristim::scale::MAX_DENSITY; };
const _: () = { let value: u32 = tristim::scale::MAX_DENSITY; assert!(value == 6u32); };
const _: () = { use tristim::scale::PtCoStandard; };
const _: () = { fn f(value: tristim::scale::PtCoStandard) { let tristim::scale::PtCoStandard { pt_co: v_pt_co, yellowness: v_yellowness } = value; let _: f64 = v_pt_co; let _: f64 = v_yellowness; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::PtCoStandard {} };
const _: () = { use tristim::scale::Saunderson; };
const _: () = { fn f(value: tristim::scale::Saunderson) { let tristim::scale::Saunderson { k1: v_k1, k2: v_k2 } = value; let _: f64 = v_k1; let _: f64 = v_k2; } };
const _: () = { fn f(a0: tristim::scale::Saunderson, a1: f64) -> tristim::Result<tristim::index::ScaleValue> { <tristim::scale::Saunderson>::reflectance_to_ks(a0, a1) } };
const _: () = { fn f(a0: tristim::scale::Saunderson, a1: f64) -> tristim::Result<f64> { <tristim::scale::Saunderson>::ks_to_reflectance(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::Saunderson {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::Saunderson {} };
const _: () = { use tristim::scale::ScaleValue; };
const _: () = { use tristim::scale::Specimen; };
const _: () = { fn f(value: tristim::scale::Specimen) { match value {
    tristim::scale::Specimen::Opaque { 0: v_0 } => { let _: tristim::scale::Saunderson = v_0; }
    tristim::scale::Specimen::Solution {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::Specimen {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::Specimen {} };
const _: () = { use tristim::scale::Strength; };
const _: () = { fn f(value: tristim::scale::Strength) { let tristim::scale::Strength { swl: v_swl, sum: v_sum, wsum: v_wsum, wavelength: v_wavelength, flags: v_flags } = value; let _: f64 = v_swl; let _: f64 = v_sum; let _: f64 = v_wsum; let _: f64 = v_wavelength; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::scale::Strength {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::scale::Strength {} };
const _: () = { use tristim::scale::beer_color; };
const _: () = { fn f(a0: &'_ tristim::grid::Grid<'_>, a1: &'_ [f64], a2: f64, a3: f64) -> tristim::Result<tristim::scale::BeerColor> { tristim::scale::beer_color(a0, a1, a2, a3) } };
const _: () = { use tristim::scale::murray_davies; };
const _: () = { fn f(a0: f64, a1: f64, a2: f64) -> tristim::Result<tristim::index::ScaleValue> { tristim::scale::murray_davies(a0, a1, a2) } };
const _: () = { use tristim::scale::platinum_cobalt; };
const _: () = { fn f(a0: &'_ [tristim::scale::PtCoStandard], a1: f64) -> tristim::Result<tristim::index::ScaleValue> { tristim::scale::platinum_cobalt(a0, a1) } };
const _: () = { use tristim::self_test; };
const _: () = { fn f() -> tristim::Result<()> { tristim::self_test::<f64>() } };
const _: () = { fn f() -> tristim::Result<()> { tristim::self_test::<f32>() } };
const _: () = { fn f() -> tristim::Result<()> { tristim::self_test::<u16>() } };
const _: () = { use tristim::self_test_build; };
const _: () = { fn f(a0: &'_ mut [u64]) -> tristim::Result<()> { tristim::self_test_build(a0) } };
const _: () = { use tristim::sensor::Count; };
const _: () = { trait Has: tristim::sensor::Count {} impl Has for u16 {} };
const _: () = { trait Has: tristim::sensor::Count {} impl Has for u32 {} };
const _: () = { use tristim::sensor::Counts; };
const _: () = { fn f<'a>(value: tristim::sensor::Counts<'a>) { match value {
    tristim::sensor::Counts::U16 { 0: v_0 } => { let _: &'a [u16] = v_0; }
    tristim::sensor::Counts::U32 { 0: v_0 } => { let _: &'a [u32] = v_0; }
} } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::convert::From<&'a [u16]> {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { trait Has<'a>: core::convert::From<&'a [u32]> {} impl<'a> Has<'a> for tristim::sensor::Counts<'a> {} };
const _: () = { use tristim::sensor::Curve; };
const _: () = { fn f<'a>(value: tristim::sensor::Curve<'a>) { match value {
    tristim::sensor::Curve::EachBand { 0: v_0 } => { let _: &'a [f32] = v_0; }
    tristim::sensor::Curve::Regular { first: v_first, step: v_step, values: v_values } => { let _: f32 = v_first; let _: f32 = v_step; let _: &'a [f32] = v_values; }
} } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::sensor::Curve<'a> {} };
const _: () = { use tristim::sensor::Reading; };
const _: () = { fn f<'a>(value: tristim::sensor::Reading<'a>) { let tristim::sensor::Reading { .. } = value; } };
const _: () = { fn f<'a>(a0: &'_ tristim::table::Table<'a>) -> tristim::Result<tristim::sensor::Reading<'a>> { <tristim::sensor::Reading<'a>>::new(a0) } };
const _: () = { fn f<'a>(a0: &'_ mut tristim::sensor::Reading<'a>, a1: u32) -> tristim::Result<()> { <tristim::sensor::Reading<'a>>::add(a0, a1) } };
const _: () = { fn f<'a, F: tristim::sensor::SensorResult>(a0: &'_ tristim::sensor::Reading<'a>) -> tristim::Result<tristim::space::Xyz<F::Weight>> { <tristim::sensor::Reading<'a>>::xyz::<F>(a0) } };
const _: () = { fn f<'a, F: tristim::sensor::SensorResult>(a0: &'_ tristim::sensor::Reading<'a>) -> tristim::Result<tristim::space::Lab<F::Weight>> { <tristim::sensor::Reading<'a>>::lab::<F>(a0) } };
const _: () = { fn f<'a, F: tristim::sensor::SensorResult>(a0: &'_ tristim::sensor::Reading<'a>) -> tristim::Result<F::Weight> { <tristim::sensor::Reading<'a>>::brightness::<F>(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::sensor::Reading<'_>) -> tristim::Result<tristim::light::WeightedLight<T>> { <tristim::sensor::Reading<'_>>::weighted_light::<T>(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::sensor::Reading<'_>) -> tristim::Result<tristim::scale::Density<T>> { <tristim::sensor::Reading<'_>>::density::<T>(a0) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::sensor::Reading<'a> {} };
const _: () = { use tristim::sensor::Reference; };
const _: () = { fn f<'a>(value: tristim::sensor::Reference<'a>) { match value {
    tristim::sensor::Reference::Tile { white: v_white, certificate: v_certificate } => { let _: tristim::sensor::Counts<'a> = v_white; let _: tristim::sensor::Curve<'a> = v_certificate; }
    tristim::sensor::Reference::Lamp { counts: v_counts, dark: v_dark, certificate: v_certificate, lamp_exposure: v_lamp_exposure, exposure: v_exposure } => { let _: tristim::sensor::Counts<'a> = v_counts; let _: tristim::sensor::Counts<'a> = v_dark; let _: tristim::sensor::Curve<'a> = v_certificate; let _: f32 = v_lamp_exposure; let _: f32 = v_exposure; }
    tristim::sensor::Reference::Response { curve: v_curve, exposure: v_exposure } => { let _: tristim::sensor::Curve<'a> = v_curve; let _: f32 = v_exposure; }
    _ => {}
} } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::sensor::Reference<'a> {} };
const _: () = { use tristim::sensor::Sensor; };
const _: () = { fn f<'a>(value: tristim::sensor::Sensor<'a>) { let tristim::sensor::Sensor { dark: v_dark, reference: v_reference, saturation: v_saturation, least_span: v_least_span, mask: v_mask, linearity: v_linearity, .. } = value; let _: tristim::sensor::Counts<'a> = v_dark; let _: tristim::sensor::Reference<'a> = v_reference; let _: u32 = v_saturation; let _: u32 = v_least_span; let _: &'a [u8] = v_mask; let _: &'a [f32] = v_linearity; } };
const _: () = { const fn f<'a>(a0: tristim::sensor::Counts<'a>, a1: tristim::sensor::Reference<'a>) -> tristim::sensor::Sensor<'a> { <tristim::sensor::Sensor<'a>>::new(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::sensor::Sensor<'a> {} };
const _: () = { use tristim::sensor::SensorResult; };
const _: () = { fn f<X: tristim::sensor::SensorResult>(value: X) -> impl tristim::measure::Factor { value } };
const _: () = { trait Has<T: tristim::Real>: tristim::sensor::SensorResult {} impl<T: tristim::Real> Has<T> for T {} };
const _: () = { trait Has: tristim::sensor::SensorResult {} impl Has for u16 {} };
const _: () = { use tristim::sensor::USUAL_SIGNAL_RANGE; };
const _: () = { let value: u32 = tristim::sensor::USUAL_SIGNAL_RANGE; assert!(value == 256u32); };
const _: () = { use tristim::space::Cct; };
const _: () = { fn f(value: tristim::space::Cct) -> tristim::space::Cct<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Cct<T>) { let tristim::space::Cct { kelvin: v_kelvin, duv: v_duv, flags: v_flags } = value; let _: T = v_kelvin; let _: T = v_duv; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Cct<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Cct<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Cct<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Cct<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Cct<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Cct<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Cct<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Cct<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Cct<T> {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::space::Cct {} };
const _: () = { use tristim::space::Din99; };
const _: () = { fn f(value: tristim::space::Din99) -> tristim::space::Din99<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Din99<T>) { let tristim::space::Din99 { l: v_l, a: v_a, b: v_b } = value; let _: T = v_l; let _: T = v_a; let _: T = v_b; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Din99<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Din99<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Din99<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Din99<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Din99<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Din99<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Din99<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Din99<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Din99<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Din99<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 3]> {} impl<T> Has<T> for tristim::space::Din99<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Din99<T>> {} impl<T> Has<T> for [T; 3] {} };
const _: () = { use tristim::space::Dominant; };
const _: () = { fn f(value: tristim::space::Dominant) -> tristim::space::Dominant<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Dominant<T>) { let tristim::space::Dominant { wavelength: v_wavelength, complementary: v_complementary, purity: v_purity, flags: v_flags } = value; let _: T = v_wavelength; let _: T = v_complementary; let _: T = v_purity; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Dominant<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Dominant<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Dominant<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Dominant<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Dominant<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Dominant<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Dominant<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Dominant<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Dominant<T> {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::space::Dominant {} };
const _: () = { use tristim::space::HunterLab; };
const _: () = { fn f(value: tristim::space::HunterLab) -> tristim::space::HunterLab<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::HunterLab<T>) { let tristim::space::HunterLab { l: v_l, a: v_a, b: v_b } = value; let _: T = v_l; let _: T = v_a; let _: T = v_b; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::HunterLab<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::HunterLab<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::HunterLab<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::HunterLab<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::HunterLab<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::HunterLab<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::HunterLab<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::HunterLab<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::HunterLab<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::HunterLab<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 3]> {} impl<T> Has<T> for tristim::space::HunterLab<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::HunterLab<T>> {} impl<T> Has<T> for [T; 3] {} };
const _: () = { use tristim::space::Lab; };
const _: () = { fn f(value: tristim::space::Lab) -> tristim::space::Lab<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Lab<T>) { let tristim::space::Lab { l: v_l, a: v_a, b: v_b } = value; let _: T = v_l; let _: T = v_a; let _: T = v_b; } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lab<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Xyz<T>> { <tristim::space::Lab<T>>::to_xyz(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lab<T>) -> tristim::Result<tristim::space::Din99<T>> { <tristim::space::Lab<T>>::to_din99(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lab<T>) -> tristim::Result<tristim::space::Din99<T>> { <tristim::space::Lab<T>>::to_din99o(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lab<T>) -> tristim::Result<tristim::space::Lch<T>> { <tristim::space::Lab<T>>::to_lch(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lab<T>, a1: tristim::space::Lab<T>) -> tristim::Result<tristim::difference::Difference<T>> { <tristim::space::Lab<T>>::difference(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lab<T>, a1: tristim::space::Lab<T>) -> tristim::Result<T> { <tristim::space::Lab<T>>::delta_e(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Lab<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Lab<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Lab<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Lab<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Lab<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Lab<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Lab<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Lab<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Lab<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Lab<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 3]> {} impl<T> Has<T> for tristim::space::Lab<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Lab<T>> {} impl<T> Has<T> for [T; 3] {} };
const _: () = { use tristim::space::Lch; };
const _: () = { fn f(value: tristim::space::Lch) -> tristim::space::Lch<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Lch<T>) { let tristim::space::Lch { l: v_l, c: v_c, h: v_h } = value; let _: T = v_l; let _: T = v_c; let _: T = v_h; } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lch<T>) -> tristim::Result<tristim::space::Lab<T>> { <tristim::space::Lch<T>>::to_lab(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Lch<T>) -> tristim::Result<tristim::space::Luv<T>> { <tristim::space::Lch<T>>::to_luv(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Lch<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Lch<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Lch<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Lch<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Lch<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Lch<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Lch<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Lch<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Lch<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Lch<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 3]> {} impl<T> Has<T> for tristim::space::Lch<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Lch<T>> {} impl<T> Has<T> for [T; 3] {} };
const _: () = { use tristim::space::Luv; };
const _: () = { fn f(value: tristim::space::Luv) -> tristim::space::Luv<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Luv<T>) { let tristim::space::Luv { l: v_l, u: v_u, v: v_v } = value; let _: T = v_l; let _: T = v_u; let _: T = v_v; } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Luv<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Xyz<T>> { <tristim::space::Luv<T>>::to_xyz(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Luv<T>) -> tristim::Result<tristim::space::Lch<T>> { <tristim::space::Luv<T>>::to_lch(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Luv<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Luv<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Luv<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Luv<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Luv<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Luv<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Luv<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Luv<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Luv<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Luv<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 3]> {} impl<T> Has<T> for tristim::space::Luv<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Luv<T>> {} impl<T> Has<T> for [T; 3] {} };
const _: () = { use tristim::space::Srgb; };
const _: () = { fn f(value: tristim::space::Srgb) { let tristim::space::Srgb { r: v_r, g: v_g, b: v_b, flags: v_flags } = value; let _: f64 = v_r; let _: f64 = v_g; let _: f64 = v_b; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::space::Srgb {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::space::Srgb {} };
const _: () = { use tristim::space::Uv; };
const _: () = { fn f(value: tristim::space::Uv) -> tristim::space::Uv<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Uv<T>) { let tristim::space::Uv { u: v_u, v: v_v } = value; let _: T = v_u; let _: T = v_v; } };
const _: () = { fn f<T: tristim::Real>(a0: T, a1: T) -> tristim::Result<tristim::space::Uv<T>> { <tristim::space::Uv<T>>::from_cct(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Uv<T>, a1: T) -> tristim::Result<tristim::space::Xyz<T>> { <tristim::space::Uv<T>>::to_xyz(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Uv<T>, a1: tristim::space::Uv<T>) -> tristim::Result<T> { <tristim::space::Uv<T>>::steps_from(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Uv<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Uv<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Uv<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Uv<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Uv<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Uv<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Uv<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Uv<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Uv<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Uv<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 2]> {} impl<T> Has<T> for tristim::space::Uv<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Uv<T>> {} impl<T> Has<T> for [T; 2] {} };
const _: () = { use tristim::space::Xy; };
const _: () = { fn f(value: tristim::space::Xy) -> tristim::space::Xy<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Xy<T>) { let tristim::space::Xy { x: v_x, y: v_y } = value; let _: T = v_x; let _: T = v_y; } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xy<T>, a1: T) -> tristim::Result<tristim::space::Xyz<T>> { <tristim::space::Xy<T>>::to_xyz(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Xy<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Xy<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Xy<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Xy<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Xy<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Xy<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Xy<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Xy<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Xy<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Xy<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 2]> {} impl<T> Has<T> for tristim::space::Xy<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Xy<T>> {} impl<T> Has<T> for [T; 2] {} };
const _: () = { use tristim::space::Xyz; };
const _: () = { fn f(value: tristim::space::Xyz) -> tristim::space::Xyz<f64> { value } };
const _: () = { fn f<T>(value: tristim::space::Xyz<T>) { let tristim::space::Xyz { x: v_x, y: v_y, z: v_z } = value; let _: T = v_x; let _: T = v_y; let _: T = v_z; } };
const _: () = { fn f(a0: tristim::space::Xyz) -> tristim::Result<tristim::space::Cct> { <tristim::space::Xyz>::to_cct(a0) } };
const _: () = { fn f(a0: tristim::space::Xyz<f32>) -> tristim::Result<tristim::space::Cct<f32>> { <tristim::space::Xyz<f32>>::to_cct_f32(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Xy<T>> { <tristim::space::Xyz<T>>::to_xy(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Uv<T>> { <tristim::space::Xyz<T>>::to_uv(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Lab<T>> { <tristim::space::Xyz<T>>::to_lab(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Luv<T>> { <tristim::space::Xyz<T>>::to_luv(a0, a1) } };
const _: () = { fn f(a0: tristim::space::Xyz, a1: tristim::space::Xyz, a2: &'_ tristim::cie::Observer<'_>) -> tristim::Result<tristim::space::Dominant> { <tristim::space::Xyz>::to_dominant(a0, a1, a2) } };
const _: () = { fn f(a0: tristim::space::Xyz<f32>, a1: tristim::space::Xyz<f32>, a2: &'_ tristim::cie::Observer<'_>) -> tristim::Result<tristim::space::Dominant<f32>> { <tristim::space::Xyz<f32>>::to_dominant_f32(a0, a1, a2) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>, a1: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::HunterLab<T>> { <tristim::space::Xyz<T>>::to_hunter_lab(a0, a1) } };
const _: () = { fn f(a0: tristim::space::Xyz, a1: tristim::space::Xyz) -> tristim::Result<tristim::space::Srgb> { <tristim::space::Xyz>::to_srgb(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>) -> tristim::Result<tristim::space::Xyz<T>> { <tristim::space::Xyz<T>>::to_relative(a0) } };
const _: () = { fn f<T: tristim::Real>(a0: tristim::space::Xyz<T>, a1: core::option::Option<u32>) -> tristim::Result<tristim::light::AnsiBin<T>> { <tristim::space::Xyz<T>>::to_ansi_bin(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::space::Xyz<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::space::Xyz<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::space::Xyz<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::space::Xyz<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::space::Xyz<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::space::Xyz<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::space::Xyz<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::space::Xyz<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::space::Xyz<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::space::Xyz<T> {} };
const _: () = { trait Has<T>: core::convert::From<[T; 3]> {} impl<T> Has<T> for tristim::space::Xyz<T> {} };
const _: () = { trait Has<T>: core::convert::From<tristim::space::Xyz<T>> {} impl<T> Has<T> for [T; 3] {} };
const _: () = { use tristim::storage_words; };
const _: () = { use tristim::table::FORMAT_VERSION; };
const _: () = { let value: u32 = tristim::table::FORMAT_VERSION; assert!(value >= 1u32); };
const _: () = { use tristim::table::Info; };
const _: () = { fn f<'a>(value: tristim::table::Info<'a>) { let tristim::table::Info { kind: v_kind, number_type: v_number_type, method: v_method, standard: v_standard, flags: v_flags, illuminant: v_illuminant, kelvin: v_kelvin, observer: v_observer, bandpass: v_bandpass, bands: v_bands, rows: v_rows, range: v_range, interval: v_interval, white: v_white, truncation: v_truncation, noise_gain: v_noise_gain, saturation: v_saturation, constants: v_constants, .. } = value; let _: tristim::table::Kind = v_kind; let _: tristim::NumberType = v_number_type; let _: tristim::table::Method = v_method; let _: tristim::table::Standard = v_standard; let _: tristim::Flags = v_flags; let _: &'a [u8] = v_illuminant; let _: f64 = v_kelvin; let _: tristim::cie::ObserverKind = v_observer; let _: tristim::bandpass::Bandpass = v_bandpass; let _: usize = v_bands; let _: usize = v_rows; let _: [f64; 2] = v_range; let _: f64 = v_interval; let _: [f64; 3] = v_white; let _: [f64; 3] = v_truncation; let _: f64 = v_noise_gain; let _: u32 = v_saturation; let _: [f64; 3] = v_constants; } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { trait Has<'a>: core::cmp::PartialEq {} impl<'a> Has<'a> for tristim::table::Info<'a> {} };
const _: () = { use tristim::table::Kind; };
const _: () = { assert!(tristim::table::Kind::ObjectColor as i64 == 0); };
const _: () = { assert!(tristim::table::Kind::Light as i64 == 1); };
const _: () = { assert!(tristim::table::Kind::Brightness as i64 == 2); };
const _: () = { assert!(tristim::table::Kind::Density as i64 == 3); };
const _: () = { assert!(tristim::table::Kind::ActionSpectrum as i64 == 4); };
const _: () = { fn f(value: tristim::table::Kind) { match value {
    tristim::table::Kind::ObjectColor {  } => { }
    tristim::table::Kind::Light {  } => { }
    tristim::table::Kind::Brightness {  } => { }
    tristim::table::Kind::Density {  } => { }
    tristim::table::Kind::ActionSpectrum {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::table::Kind {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::table::Kind {} };
const _: () = { use tristim::table::Method; };
const _: () = { assert!(tristim::table::Method::Auto as i64 == 0); };
const _: () = { assert!(tristim::table::Method::E308 as i64 == 1); };
const _: () = { assert!(tristim::table::Method::E2022 as i64 == 2); };
const _: () = { assert!(tristim::table::Method::Iso as i64 == 3); };
const _: () = { assert!(tristim::table::Method::E308Table6 as i64 == 4); };
const _: () = { assert!(tristim::table::Method::PlainSum as i64 == 5); };
const _: () = { assert!(tristim::table::Method::LeastSquares as i64 == 6); };
const _: () = { assert!(tristim::table::Method::Matched as i64 == 7); };
const _: () = { assert!(tristim::table::Method::Light as i64 == 8); };
const _: () = { assert!(tristim::table::Method::Brightness as i64 == 9); };
const _: () = { assert!(tristim::table::Method::Density as i64 == 10); };
const _: () = { assert!(tristim::table::Method::ActionSpectrum as i64 == 11); };
const _: () = { fn f(value: tristim::table::Method) { match value {
    tristim::table::Method::Auto {  } => { }
    tristim::table::Method::E308 {  } => { }
    tristim::table::Method::E2022 {  } => { }
    tristim::table::Method::Iso {  } => { }
    tristim::table::Method::E308Table6 {  } => { }
    tristim::table::Method::PlainSum {  } => { }
    tristim::table::Method::LeastSquares {  } => { }
    tristim::table::Method::Matched {  } => { }
    tristim::table::Method::Light {  } => { }
    tristim::table::Method::Brightness {  } => { }
    tristim::table::Method::Density {  } => { }
    tristim::table::Method::ActionSpectrum {  } => { }
    _ => {}
} } };
const _: () = { const fn f(a0: tristim::table::Method) -> bool { <tristim::table::Method>::corrects_bandpass(a0) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::table::Method {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::table::Method {} };
const _: () = { use tristim::table::NEWEST_FORMAT_VERSION; };
const _: () = { let value: u32 = tristim::table::NEWEST_FORMAT_VERSION; assert!(value >= 2u32); };
const _: () = { use tristim::table::ReportNotes; };
const _: () = { fn f<'a>(value: tristim::table::ReportNotes<'a>) { let tristim::table::ReportNotes { geometry: v_geometry, backing: v_backing, corrected: v_corrected } = value; let _: &'a [u8] = v_geometry; let _: &'a [u8] = v_backing; let _: tristim::bandpass::Bandpass = v_corrected; } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { trait Has<'a>: core::default::Default {} impl<'a> Has<'a> for tristim::table::ReportNotes<'a> {} };
const _: () = { use tristim::table::Row; };
const _: () = { fn f(value: tristim::table::Row) { let tristim::table::Row { wavelength: v_wavelength, wx: v_wx, wy: v_wy, wz: v_wz } = value; let _: f64 = v_wavelength; let _: f64 = v_wx; let _: f64 = v_wy; let _: f64 = v_wz; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::table::Row {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::table::Row {} };
const _: () = { use tristim::table::Standard; };
const _: () = { assert!(tristim::table::Standard::None as i64 == 0); };
const _: () = { assert!(tristim::table::Standard::E308 as i64 == 1); };
const _: () = { assert!(tristim::table::Standard::E2022 as i64 == 2); };
const _: () = { assert!(tristim::table::Standard::Iso as i64 == 3); };
const _: () = { fn f(value: tristim::table::Standard) { match value {
    tristim::table::Standard::None {  } => { }
    tristim::table::Standard::E308 {  } => { }
    tristim::table::Standard::E2022 {  } => { }
    tristim::table::Standard::Iso {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::table::Standard {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::table::Standard {} };
const _: () = { use tristim::table::Table; };
const _: () = { fn f<'a>(value: tristim::table::Table<'a>) { let tristim::table::Table { .. } = value; } };
const _: () = { fn f<'a>(a0: &'_ tristim::table::Table<'a>) -> tristim::Result<tristim::table::Info<'a>> { <tristim::table::Table<'a>>::info(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::table::Table<'a>, a1: usize) -> tristim::Result<tristim::table::Row> { <tristim::table::Table<'a>>::row(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::table::Table<'_>, a1: &'_ tristim::table::ReportNotes<'_>, a2: core::option::Option<&'_ mut [u8]>) -> tristim::Result<usize> { <tristim::table::Table<'_>>::report(a0, a1, a2) } };
const _: () = { fn f(a0: &'_ tristim::table::Table<'_>, a1: &'_ [u8], a2: core::option::Option<&'_ mut [u8]>) -> tristim::Result<usize> { <tristim::table::Table<'_>>::to_c(a0, a1, a2) } };
const _: () = { fn f<'a>(a0: &'a [u8]) -> tristim::Result<tristim::table::Table<'a>> { <tristim::table::Table<'a>>::open(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Table<'a>) -> &'a [u8] { <tristim::table::Table<'a>>::as_bytes(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::table::Table<'a>) -> tristim::Result<tristim::table::Weights<'a, f64>> { <tristim::table::Table<'a>>::weights::<f64>(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::table::Table<'a>) -> tristim::Result<tristim::table::Weights<'a, f32>> { <tristim::table::Table<'a>>::weights::<f32>(a0) } };
const _: () = { fn f<'a>(a0: &'_ tristim::table::Table<'a>) -> tristim::Result<tristim::table::Weights<'a, u16>> { <tristim::table::Table<'a>>::weights::<u16>(a0) } };
const _: () = { fn f(a0: &'_ tristim::table::Table<'_>) -> tristim::Result<tristim::index::Viewing> { <tristim::table::Table<'_>>::viewing(a0) } };
const _: () = { fn f(a0: &'_ tristim::table::Table<'_>, a1: &'_ tristim::batch::Layout, a2: &'_ [u16], a3: &'_ mut [[f64; 3]]) -> tristim::Result<usize> { <tristim::table::Table<'_>>::read_batch_xyz(a0, a1, a2, a3) } };
const _: () = { fn f(a0: &'_ tristim::table::Table<'_>, a1: &'_ tristim::batch::Layout, a2: &'_ [u16], a3: &'_ mut [[f64; 3]]) -> tristim::Result<usize> { <tristim::table::Table<'_>>::read_batch_lab(a0, a1, a2, a3) } };
const _: () = { fn f<'a, C: tristim::sensor::Count>(a0: &'_ tristim::table::Table<'a>, a1: &'_ [C]) -> tristim::Result<tristim::sensor::Reading<'a>> { <tristim::table::Table<'a>>::read::<C>(a0, a1) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::table::Table<'a> {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Table<'_> {} };
const _: () = { use tristim::table::Weights; };
const _: () = { fn f(value: tristim::table::Weights) -> tristim::table::Weights<f64> { value } };
const _: () = { fn f<'a>(value: tristim::table::Weights<'a, f64>) { let tristim::table::Weights { .. } = value; } };
const _: () = { fn f<'a>(value: tristim::table::Weights<'a, f32>) { let tristim::table::Weights { .. } = value; } };
const _: () = { fn f<'a>(value: tristim::table::Weights<'a, u16>) { let tristim::table::Weights { .. } = value; } };
const _: () = { fn f<'s>(a0: &'_ tristim::table::Weights<'_, f64>, a1: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s, f32>> { <tristim::table::Weights<'_, f64>>::to_f32(a0, a1) } };
const _: () = { fn f<'s>(a0: &'_ tristim::table::Weights<'_, f64>, a1: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s, u16>> { <tristim::table::Weights<'_, f64>>::to_q15(a0, a1) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Weights<'a, f64>) -> tristim::table::Table<'a> { <tristim::table::Weights<'a, f64>>::table(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Weights<'a, f32>) -> tristim::table::Table<'a> { <tristim::table::Weights<'a, f32>>::table(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Weights<'a, u16>) -> tristim::table::Table<'a> { <tristim::table::Weights<'a, u16>>::table(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Weights<'a, f64>) -> usize { <tristim::table::Weights<'a, f64>>::bands(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Weights<'a, f32>) -> usize { <tristim::table::Weights<'a, f32>>::bands(a0) } };
const _: () = { const fn f<'a>(a0: &'_ tristim::table::Weights<'a, u16>) -> usize { <tristim::table::Weights<'a, u16>>::bands(a0) } };
const _: () = { fn f<F: tristim::measure::Factor>(a0: &'_ tristim::table::Weights<'_, F>) -> tristim::space::Xyz<F::Weight> { <tristim::table::Weights<'_, F>>::white(a0) } };
const _: () = { fn f<F: tristim::measure::Factor>(a0: &'_ tristim::table::Weights<'_, F>, a1: &'_ [F]) -> tristim::Result<tristim::space::Xyz<F::Weight>> { <tristim::table::Weights<'_, F>>::xyz(a0, a1) } };
const _: () = { fn f<F: tristim::measure::Factor>(a0: &'_ tristim::table::Weights<'_, F>, a1: &'_ [F]) -> tristim::Result<tristim::space::Lab<F::Weight>> { <tristim::table::Weights<'_, F>>::lab(a0, a1) } };
const _: () = { fn f<F: tristim::measure::Factor>(a0: &'_ tristim::table::Weights<'_, F>, a1: &'_ [F]) -> tristim::Result<F::Weight> { <tristim::table::Weights<'_, F>>::brightness(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::Flags> { <tristim::table::Weights<'_, T>>::check_level(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::table::Weights<'_, f64>, a1: &'_ [f64]) -> tristim::Result<tristim::space::Cct> { <tristim::table::Weights<'_, f64>>::cct(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::table::Weights<'_, f32>, a1: &'_ [f32]) -> tristim::Result<tristim::space::Cct<f32>> { <tristim::table::Weights<'_, f32>>::cct_f32(a0, a1) } };
const _: () = { fn f<T: tristim::Real, S: tristim::batch::Sample<T>>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ tristim::batch::Layout, a2: &'_ [S], a3: T, a4: &'_ mut [[T; 3]]) -> tristim::Result<usize> { <tristim::table::Weights<'_, T>>::batch_xyz::<S>(a0, a1, a2, a3, a4) } };
const _: () = { fn f<T: tristim::Real, S: tristim::batch::Sample<T>>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ tristim::batch::Layout, a2: &'_ [S], a3: T, a4: &'_ mut [[T; 3]]) -> tristim::Result<usize> { <tristim::table::Weights<'_, T>>::batch_lab::<S>(a0, a1, a2, a3, a4) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::index::Yellowness<T>> { <tristim::table::Weights<'_, T>>::yellowness(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::index::Whiteness<T>> { <tristim::table::Weights<'_, T>>::whiteness(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::index::OlderIndices<T>> { <tristim::table::Weights<'_, T>>::older_indices(a0, a1) } };
const _: () = { fn f<'s, T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ tristim::sensor::Sensor<'_>, a2: &'s mut [u64]) -> tristim::Result<tristim::table::Table<'s>> { <tristim::table::Weights<'_, T>>::calibrate(a0, a1, a2) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ tristim::sensor::Sensor<'_>, a2: tristim::sensor::Counts<'_>, a3: &'_ mut [T]) -> tristim::Result<tristim::Flags> { <tristim::table::Weights<'_, T>>::counts_to_spectrum(a0, a1, a2, a3) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ mut [T]) -> tristim::Result<tristim::Flags> { <tristim::table::Weights<'_, T>>::bridge(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::light::Cri<T>> { <tristim::table::Weights<'_, T>>::cri(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::light::Peak<T>> { <tristim::table::Weights<'_, T>>::peak(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::light::Tm30<T>> { <tristim::table::Weights<'_, T>>::tm30(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::light::WeightedLight<T>> { <tristim::table::Weights<'_, T>>::weighted_light(a0, a1) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::munsell::Munsell<T>> { <tristim::table::Weights<'_, T>>::munsell(a0, a1) } };
const _: () = { fn f<'s>(a0: &'_ tristim::table::Weights<'_, f64>, a1: &'_ tristim::profile::Profile<'_>, a2: &'s mut [u64]) -> tristim::Result<tristim::table::Weights<'s>> { <tristim::table::Weights<'_, f64>>::with_profile(a0, a1, a2) } };
const _: () = { fn f<'s>(a0: &'_ tristim::table::Weights<'_, f64>, a1: &'_ tristim::profile::Tiles<'_>, a2: tristim::profile::Model, a3: &'_ mut [f64], a4: &'s mut [u64]) -> tristim::Result<tristim::profile::Profile<'s>> { <tristim::table::Weights<'_, f64>>::fit_profile(a0, a1, a2, a3, a4) } };
const _: () = { fn f<'s>(a0: &'_ tristim::table::Weights<'_, f64>, a1: &'_ [f64], a2: &'_ [tristim::space::Xyz], a3: &'_ mut [f64], a4: &'s mut [u64]) -> tristim::Result<(tristim::table::Weights<'s>,tristim::profile::FitReport,)> { <tristim::table::Weights<'_, f64>>::train(a0, a1, a2, a3, a4) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T]) -> tristim::Result<tristim::scale::Density<T>> { <tristim::table::Weights<'_, T>>::density(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::table::Weights<'_, f64>, a1: tristim::scale::Specimen, a2: &'_ [f64], a3: &'_ [f64]) -> tristim::Result<tristim::scale::Strength> { <tristim::table::Weights<'_, f64>>::strength(a0, a1, a2, a3) } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::table::Weights<'_, T>, a1: &'_ [T], a2: &'_ tristim::uncertainty::ErrorSources<'_, T>) -> tristim::Result<tristim::uncertainty::Uncertainty<T>> { <tristim::table::Weights<'_, T>>::uncertainty(a0, a1, a2) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::table::Weights<'a, f64> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::table::Weights<'a, u16> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::table::Weights<'a, f64> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::table::Weights<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::table::Weights<'a, u16> {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Weights<'_, f64> {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Weights<'_, f32> {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::table::Weights<'_, u16> {} };
const _: () = { use tristim::table::storage_words; };
const _: () = { const fn f(a0: usize) -> usize { tristim::table::storage_words(a0) } };
const _: () = { use tristim::tolerance::Average; };
const _: () = { fn f(value: tristim::tolerance::Average) -> tristim::tolerance::Average<f64> { value } };
const _: () = { fn f<T>(value: tristim::tolerance::Average<T>) { let tristim::tolerance::Average { mean: v_mean, deviation: v_deviation, rms_delta_e: v_rms_delta_e, count: v_count } = value; let _: tristim::space::Lab<T> = v_mean; let _: tristim::space::Lab<T> = v_deviation; let _: T = v_rms_delta_e; let _: u32 = v_count; } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ mut tristim::tolerance::Average<T>, a1: tristim::space::Lab<T>) -> tristim::Result<()> { <tristim::tolerance::Average<T>>::add(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Average<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Average<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Average<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Average<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Average<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::tolerance::Average<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::tolerance::Average<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::tolerance::Average<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::tolerance::Average<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::tolerance::Average<T> {} };
const _: () = { use tristim::tolerance::Axes; };
const _: () = { assert!(tristim::tolerance::Axes::Lab as i64 == 0); };
const _: () = { assert!(tristim::tolerance::Axes::Lch as i64 == 1); };
const _: () = { fn f(value: tristim::tolerance::Axes) { match value {
    tristim::tolerance::Axes::Lab {  } => { }
    tristim::tolerance::Axes::Lch {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::tolerance::Axes {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::tolerance::Axes {} };
const _: () = { use tristim::tolerance::Boundary; };
const _: () = { assert!(tristim::tolerance::Boundary::Box as i64 == 0); };
const _: () = { assert!(tristim::tolerance::Boundary::Ellipsoid as i64 == 1); };
const _: () = { fn f(value: tristim::tolerance::Boundary) { match value {
    tristim::tolerance::Boundary::Box {  } => { }
    tristim::tolerance::Boundary::Ellipsoid {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::tolerance::Boundary {} };
const _: () = { use tristim::tolerance::Inspection; };
const _: () = { fn f(value: tristim::tolerance::Inspection) -> tristim::tolerance::Inspection<f64> { value } };
const _: () = { fn f<T>(value: tristim::tolerance::Inspection<T>) { let tristim::tolerance::Inspection { used: v_used, outcome: v_outcome, axis: v_axis } = value; let _: T = v_used; let _: tristim::tolerance::Outcome = v_outcome; let _: u32 = v_axis; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Inspection<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Inspection<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Inspection<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Inspection<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Inspection<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::tolerance::Inspection<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::tolerance::Inspection<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::tolerance::Inspection<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::tolerance::Inspection<T> {} };
const _: () = { use tristim::tolerance::Outcome; };
const _: () = { assert!(tristim::tolerance::Outcome::Pass as i64 == 1); };
const _: () = { assert!(tristim::tolerance::Outcome::Warn as i64 == 2); };
const _: () = { assert!(tristim::tolerance::Outcome::Fail as i64 == 3); };
const _: () = { fn f(value: tristim::tolerance::Outcome) { match value {
    tristim::tolerance::Outcome::Pass {  } => { }
    tristim::tolerance::Outcome::Warn {  } => { }
    tristim::tolerance::Outcome::Fail {  } => { }
} } };
const _: () = { fn f<T: tristim::Real>(a0: T, a1: T) -> tristim::Result<tristim::tolerance::Outcome> { <tristim::tolerance::Outcome>::of::<T>(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::cmp::PartialOrd {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { trait Has: core::cmp::Ord {} impl Has for tristim::tolerance::Outcome {} };
const _: () = { use tristim::tolerance::Shade; };
const _: () = { fn f(value: tristim::tolerance::Shade) { let tristim::tolerance::Shade { code: v_code, flags: v_flags } = value; let _: u32 = v_code; let _: tristim::Flags = v_flags; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::tolerance::Shade {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::tolerance::Shade {} };
const _: () = { use tristim::tolerance::ShadeBoxes; };
const _: () = { fn f(value: tristim::tolerance::ShadeBoxes) { let tristim::tolerance::ShadeBoxes { axes: v_axes, widths: v_widths } = value; let _: tristim::tolerance::Axes = v_axes; let _: [f64; 3] = v_widths; } };
const _: () = { fn f(a0: &'_ tristim::tolerance::ShadeBoxes, a1: tristim::space::Lab, a2: tristim::space::Lab) -> tristim::Result<tristim::tolerance::Shade> { <tristim::tolerance::ShadeBoxes>::sort(a0, a1, a2) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::default::Default {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::tolerance::ShadeBoxes {} };
const _: () = { use tristim::tolerance::Tolerance; };
const _: () = { fn f(value: tristim::tolerance::Tolerance) -> tristim::tolerance::Tolerance<f64> { value } };
const _: () = { fn f<T>(value: tristim::tolerance::Tolerance<T>) { let tristim::tolerance::Tolerance { boundary: v_boundary, axes: v_axes, lower: v_lower, upper: v_upper, warning: v_warning } = value; let _: tristim::tolerance::Boundary = v_boundary; let _: tristim::tolerance::Axes = v_axes; let _: [T; 3] = v_lower; let _: [T; 3] = v_upper; let _: T = v_warning; } };
const _: () = { fn f<T: tristim::Real>(a0: &'_ tristim::tolerance::Tolerance<T>, a1: tristim::space::Lab<T>, a2: tristim::space::Lab<T>) -> tristim::Result<tristim::tolerance::Inspection<T>> { <tristim::tolerance::Tolerance<T>>::inspect(a0, a1, a2) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::tolerance::Tolerance<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::tolerance::Tolerance<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::tolerance::Tolerance<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::tolerance::Tolerance<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::tolerance::Tolerance<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::tolerance::Tolerance<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::tolerance::Tolerance<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::tolerance::Tolerance<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::tolerance::Tolerance<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::tolerance::Tolerance<T> {} };
const _: () = { use tristim::uncertainty::Covariance; };
const _: () = { fn f<T>(value: tristim::uncertainty::Covariance<T>) -> [[T; 3]; 3] { value } };
const _: () = { use tristim::uncertainty::ErrorSources; };
const _: () = { fn f(value: tristim::uncertainty::ErrorSources) -> tristim::uncertainty::ErrorSources<f64> { value } };
const _: () = { fn f<'a, T>(value: tristim::uncertainty::ErrorSources<'a, T>) { let tristim::uncertainty::ErrorSources { noise: v_noise, scale: v_scale, shift: v_shift } = value; let _: &'a [T] = v_noise; let _: T = v_scale; let _: T = v_shift; } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::uncertainty::ErrorSources<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::uncertainty::ErrorSources<'a, f32> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::uncertainty::ErrorSources<'a, f32> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::uncertainty::ErrorSources<'a, f32> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::uncertainty::ErrorSources<'a, f32> {} };
const _: () = { trait Has<'a, T: core::clone::Clone>: core::clone::Clone {} impl<'a, T: core::clone::Clone> Has<'a, T> for tristim::uncertainty::ErrorSources<'a, T> {} };
const _: () = { trait Has<'a, T: core::marker::Copy>: core::marker::Copy {} impl<'a, T: core::marker::Copy> Has<'a, T> for tristim::uncertainty::ErrorSources<'a, T> {} };
const _: () = { trait Has<'a, T: core::fmt::Debug>: core::fmt::Debug {} impl<'a, T: core::fmt::Debug> Has<'a, T> for tristim::uncertainty::ErrorSources<'a, T> {} };
const _: () = { trait Has<'a, T: core::default::Default>: core::default::Default {} impl<'a, T: core::default::Default> Has<'a, T> for tristim::uncertainty::ErrorSources<'a, T> {} };
const _: () = { use tristim::uncertainty::Uncertainty; };
const _: () = { fn f(value: tristim::uncertainty::Uncertainty) -> tristim::uncertainty::Uncertainty<f64> { value } };
const _: () = { fn f<T>(value: tristim::uncertainty::Uncertainty<T>) { let tristim::uncertainty::Uncertainty { covariance: v_covariance, xyz: v_xyz, xy: v_xy, lab: v_lab, yellowness: v_yellowness, whiteness: v_whiteness, tint: v_tint } = value; let _: [[T; 3]; 3] = v_covariance; let _: tristim::space::Xyz<T> = v_xyz; let _: tristim::space::Xy<T> = v_xy; let _: tristim::space::Lab<T> = v_lab; let _: T = v_yellowness; let _: T = v_whiteness; let _: T = v_tint; } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::uncertainty::Uncertainty<f32> {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::uncertainty::Uncertainty<f32> {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::uncertainty::Uncertainty<f32> {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::uncertainty::Uncertainty<f32> {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::uncertainty::Uncertainty<f32> {} };
const _: () = { trait Has<T: core::clone::Clone>: core::clone::Clone {} impl<T: core::clone::Clone> Has<T> for tristim::uncertainty::Uncertainty<T> {} };
const _: () = { trait Has<T: core::marker::Copy>: core::marker::Copy {} impl<T: core::marker::Copy> Has<T> for tristim::uncertainty::Uncertainty<T> {} };
const _: () = { trait Has<T: core::fmt::Debug>: core::fmt::Debug {} impl<T: core::fmt::Debug> Has<T> for tristim::uncertainty::Uncertainty<T> {} };
const _: () = { trait Has<T: core::default::Default>: core::default::Default {} impl<T: core::default::Default> Has<T> for tristim::uncertainty::Uncertainty<T> {} };
const _: () = { trait Has<T: core::cmp::PartialEq>: core::cmp::PartialEq {} impl<T: core::cmp::PartialEq> Has<T> for tristim::uncertainty::Uncertainty<T> {} };
const _: () = { use tristim::wavelengths::Lamp; };
const _: () = { assert!(tristim::wavelengths::Lamp::Hg as i64 == 1); };
const _: () = { assert!(tristim::wavelengths::Lamp::HgAr as i64 == 2); };
const _: () = { assert!(tristim::wavelengths::Lamp::Neon as i64 == 3); };
const _: () = { fn f(value: tristim::wavelengths::Lamp) { match value {
    tristim::wavelengths::Lamp::Hg {  } => { }
    tristim::wavelengths::Lamp::HgAr {  } => { }
    tristim::wavelengths::Lamp::Neon {  } => { }
    _ => {}
} } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: core::cmp::Eq {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { trait Has: bytemuck::Contiguous {} impl Has for tristim::wavelengths::Lamp {} };
const _: () = { use tristim::wavelengths::Scan; };
const _: () = { fn f<'a>(value: tristim::wavelengths::Scan<'a>) { let tristim::wavelengths::Scan { lamp: v_lamp, rough: v_rough, counts: v_counts, dark: v_dark, saturation: v_saturation, .. } = value; let _: tristim::wavelengths::Lamp = v_lamp; let _: tristim::grid::Grid<'a> = v_rough; let _: &'a [f64] = v_counts; let _: core::option::Option<&'a [f64]> = v_dark; let _: f64 = v_saturation; } };
const _: () = { const fn f<'a>(a0: tristim::wavelengths::Lamp, a1: tristim::grid::Grid<'a>, a2: &'a [f64]) -> tristim::wavelengths::Scan<'a> { <tristim::wavelengths::Scan<'a>>::new(a0, a1, a2) } };
const _: () = { fn f<'a>(a0: &'_ tristim::wavelengths::Scan<'a>) -> tristim::Result<tristim::wavelengths::WavelengthScale> { <tristim::wavelengths::Scan<'a>>::fit(a0) } };
const _: () = { trait Has<'a>: core::marker::Send {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::marker::Sync {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::marker::Unpin {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::panic::UnwindSafe {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::panic::RefUnwindSafe {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::clone::Clone {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::marker::Copy {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { trait Has<'a>: core::fmt::Debug {} impl<'a> Has<'a> for tristim::wavelengths::Scan<'a> {} };
const _: () = { use tristim::wavelengths::WavelengthScale; };
const _: () = { fn f(value: tristim::wavelengths::WavelengthScale) { let tristim::wavelengths::WavelengthScale { coefficients: v_coefficients, width: v_width, left_out_error: v_left_out_error, rough_error: v_rough_error, shortest_line: v_shortest_line, longest_line: v_longest_line, degree: v_degree, lines: v_lines, saturated_lines: v_saturated_lines, flags: v_flags } = value; let _: [f64; 6] = v_coefficients; let _: f64 = v_width; let _: f64 = v_left_out_error; let _: f64 = v_rough_error; let _: f64 = v_shortest_line; let _: f64 = v_longest_line; let _: u32 = v_degree; let _: u32 = v_lines; let _: u32 = v_saturated_lines; let _: tristim::Flags = v_flags; } };
const _: () = { fn f(a0: &'_ tristim::wavelengths::WavelengthScale, a1: f64) -> f64 { <tristim::wavelengths::WavelengthScale>::wavelength(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::wavelengths::WavelengthScale, a1: f64) -> bool { <tristim::wavelengths::WavelengthScale>::is_extrapolated(a0, a1) } };
const _: () = { fn f(a0: &'_ tristim::wavelengths::WavelengthScale, a1: &'_ mut [f64]) -> tristim::Result<()> { <tristim::wavelengths::WavelengthScale>::write_wavelengths(a0, a1) } };
const _: () = { trait Has: core::marker::Send {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::marker::Sync {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::marker::Unpin {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::panic::UnwindSafe {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::panic::RefUnwindSafe {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::clone::Clone {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::marker::Copy {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::fmt::Debug {} impl Has for tristim::wavelengths::WavelengthScale {} };
const _: () = { trait Has: core::cmp::PartialEq {} impl Has for tristim::wavelengths::WavelengthScale {} };
