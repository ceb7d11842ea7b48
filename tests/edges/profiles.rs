//! What a stored profile must hold besides a right CRC. The blocks follow `docs/table-format.md`.

use super::*;
use tristim::profile::Profile;

/// The words of a profile that corrects all of 4 bands by nothing.
fn blank() -> Vec<u32> {
    let mut words = vec![0; 40];
    words[..4].copy_from_slice(&[u32::from_le_bytes(*b"TP\x01\0"), 160, 4, 4 << 16]);
    words
}

/// Seals the words with their CRC, and opens them this many bytes past an 8-byte boundary.
fn open_at(offset: usize, words: &[u32]) -> Result<()> {
    let mut bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
    reseal(&mut bytes);
    let mut storage = [0_u64; 32];
    let place = &mut bytemuck::cast_slice_mut(&mut storage)[offset..];
    place[..bytes.len()].copy_from_slice(&bytes);
    Profile::open(place).map(drop)
}

fn open_with(index: usize, word: u32) -> Result<()> {
    let mut words = blank();
    words[index] = word;
    open_at(0, &words)
}

#[test]
fn a_profile_lies_on_an_8_byte_boundary() {
    assert_eq!([8, 4].map(|offset| open_at(offset, &blank())), [Ok(()), Err(Error::Misaligned)]);
}

#[test]
fn a_profiles_tag_is_checked_whole() {
    for tag in [b"TP\0\0", b"TP\x01\x01"] {
        assert_eq!(open_with(0, u32::from_le_bytes(*tag)), Err(Error::BadProfile));
    }
}

#[test]
fn a_profiles_size_is_that_of_its_bands() {
    for size in [152, 168] {
        let mut words = blank();
        words.resize(size as usize / 4, 0);
        words[1] = size;
        assert_eq!(open_at(0, &words), Err(Error::BadProfile), "{size}");
    }
    assert_eq!(open_with(2, 0x1_0004), Err(Error::BadProfile));
}

#[test]
fn a_profile_corrects_one_or_more_of_its_own_bands() {
    let open = |[first, end]: [u32; 2]| open_with(3, first | (end << 16));
    assert_eq!([[0, 1], [3, 4]].map(open), [Ok(()); 2]);
    assert_eq!([[2, 2], [3, 2], [3, 5]].map(open), [Err(Error::BadProfile); 3]);
}

/// The report's three differences, and every term.
#[test]
fn a_profiles_numbers_are_under_1e12() {
    for index in (4..7).chain(10..34) {
        let open = |number: f32| open_with(index, number.to_bits());
        assert_eq!([0.99e12, -0.99e12].map(open), [Ok(()); 2], "{index}");
        assert_eq!([1.01e12, -1.01e12, f32::NAN].map(open), [Err(Error::BadProfile); 3], "{index}");
    }
}
