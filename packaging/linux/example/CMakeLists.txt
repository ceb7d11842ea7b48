cmake_minimum_required(VERSION 3.16)
project(color C CXX)

find_package(tristim 1.1 REQUIRED)

add_executable(color main.c)
target_link_libraries(color PRIVATE tristim::tristim)

add_executable(color-cpp main.cpp)
target_compile_features(color-cpp PRIVATE cxx_std_17)
target_link_libraries(color-cpp PRIVATE tristim::static)
