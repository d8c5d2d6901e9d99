if(NOT TARGET mvt::core)
    # FindHDF5 probes with the C compiler.
    enable_language(C)
    include(${CMAKE_CURRENT_LIST_DIR}/linked_libraries.cmake)
    include(${CMAKE_CURRENT_LIST_DIR}/mvt-targets.cmake)
endif()
