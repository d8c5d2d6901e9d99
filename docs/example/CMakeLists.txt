cmake_minimum_required(VERSION 3.25)
project(mvt-example LANGUAGES CXX)

if(MVT_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(mvt GIT_REPOSITORY ${MVT_GIT_URL} GIT_TAG HEAD)
    FetchContent_MakeAvailable(mvt)
else()
    find_package(mvt 0.1 REQUIRED)
endif()

add_executable(ladder ladder.cpp)
target_link_libraries(ladder PRIVATE mvt::core)
