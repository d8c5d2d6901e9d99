find_package(Python 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

mvt_glob_sources(sources)
Python_add_library(mvt-python MODULE WITH_SOABI ${sources})
# The package is put together in build/python, from where it can be imported without being installed.
set(package ${PROJECT_BINARY_DIR}/python/mvt)
set_target_properties(mvt-python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package}
                                            CXX_VISIBILITY_PRESET hidden)
target_link_libraries(mvt-python PRIVATE mvt::core pybind11::headers)
# Core's symbols stay inside the module, where they cannot clash with another's.
target_link_options(mvt-python PRIVATE LINKER:--exclude-libs,ALL)
mvt_set_warnings(mvt-python)

file(GLOB python_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/mvt mvt/*.py mvt/*.pyi mvt/py.typed)
foreach(file IN LISTS python_files)
    configure_file(mvt/${file} ${package}/${file} COPYONLY)
endforeach()

# Only the Debian package and the wheel ask for this component.
set(destination lib/python3/dist-packages/mvt)
list(TRANSFORM python_files PREPEND mvt/)
install(TARGETS mvt-python LIBRARY DESTINATION ${destination} COMPONENT Python EXCLUDE_FROM_ALL)
install(FILES ${python_files} DESTINATION ${destination} COMPONENT Python EXCLUDE_FROM_ALL)
install(FILES ${PROJECT_SOURCE_DIR}/resources/linux/copyright ${PROJECT_SOURCE_DIR}/docs/python.md
              ${PROJECT_SOURCE_DIR}/docs/example/board.ipynb
        DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/python3-mvt COMPONENT Python EXCLUDE_FROM_ALL)
configure_file(${PROJECT_SOURCE_DIR}/resources/linux/python3-mvt.cmake.in ${PROJECT_BINARY_DIR}/CPackPython.cmake @ONLY)
