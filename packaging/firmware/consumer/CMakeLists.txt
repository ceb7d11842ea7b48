# A user's project, with its flags wherever check.sh puts them. It is a library, so it needs no board.
cmake_minimum_required(VERSION 3.16)
set(LANGUAGE C CACHE STRING "C or CXX")
project(consumer ${LANGUAGE})
add_compile_options(-ffreestanding -Wall -Wextra -pedantic -Werror ${FOLDER_OPTIONS})

add_library(app STATIC app.c)
set_source_files_properties(app.c PROPERTIES LANGUAGE ${LANGUAGE})
target_compile_options(app PRIVATE ${TARGET_OPTIONS})

find_package(tristim REQUIRED)
target_link_libraries(app PRIVATE tristim::tristim)
