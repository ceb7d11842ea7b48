"""Turns the layouts that .NET reports on standard input into assertions for a C compiler."""

import sys

from c_header import STRUCTS
from names import holds_pointers, type_name

reported = {name: rest for name, *rest in map(str.split, sys.stdin)}
print("#include <tristim.h>")
for struct, fields in STRUCTS.items():
    size, *places = reported[struct if holds_pointers(struct) else type_name(struct)]
    print(f'_Static_assert(sizeof({struct}) == {size}, "{struct}");')
    members = []
    for field in fields:
        is_split = field.shape and "*" in field.type
        indices = [f"[{index}]" for index in range(field.shape[0])] if is_split else [""]
        members += [field.name + index for index in indices]
    for member, place in zip(members, places, strict=True):
        offset, width = place.split(":")
        print(f'_Static_assert(offsetof({struct}, {member}) == {offset}, "{struct}.{member}");')
        print(f'_Static_assert(sizeof((({struct} *)0)->{member}) == {width}, "{struct}.{member}");')
