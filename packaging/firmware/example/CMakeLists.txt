# Measures a color on an emulated core. Choose one of cores.txt with -DCORE=NAME.
cmake_minimum_required(VERSION 3.16)
include(board.cmake)
project(example C)

find_package(tristim REQUIRED PATHS "${PROJECT_SOURCE_DIR}/.." NO_DEFAULT_PATH)

add_executable(example.elf main.c ${BOARD_SOURCES})
target_link_libraries(example.elf PRIVATE tristim::tristim)
target_link_options(example.elf PRIVATE -Wl,--gc-sections ${BOARD_LINK_OPTIONS})

add_custom_target(run COMMAND ${QEMU} -nographic -semihosting -kernel $<TARGET_FILE:example.elf> USES_TERMINAL VERBATIM)
