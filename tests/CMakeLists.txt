find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

orario_layer(test_support FOLDER support LINKS orario_formats orario_jobs PkgConfig::minizip)
target_compile_definitions(test_support PUBLIC ORARIO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB_RECURSE core_sources CONFIGURE_DEPENDS core/*.cpp cli/*.cpp)
add_executable(core_tests main.cpp ${core_sources})
target_link_libraries(core_tests PRIVATE test_support orario_commands GTest::gmock rapidcheck PkgConfig::libical)
target_compile_definitions(core_tests PRIVATE ORARIO_CLI="$<TARGET_FILE:orario-cli>")
add_dependencies(core_tests orario-cli)
gtest_discover_tests(core_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

file(GLOB window_sources CONFIGURE_DEPENDS ui/*.cpp ui/*.h)
add_executable(window_tests ${window_sources})
target_link_libraries(window_tests PRIVATE test_support orario_ui Qt6::Test)
set_target_properties(window_tests PROPERTIES AUTOMOC ON)
foreach(suite Window DataEntry Safety HandEditing Explaining Language Lab Printing Access)
    add_test(NAME Ui.${suite} COMMAND window_tests ${suite} -platform offscreen)
endforeach()

find_package(Python3 3.9 REQUIRED)
add_test(NAME Scripts.Translations COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/scripts/translations_test.py)
add_test(NAME Scripts.Layers COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/scripts/layers_test.py)

add_executable(search_bench EXCLUDE_FROM_ALL bench/search_bench.cpp)
target_link_libraries(search_bench PRIVATE test_support benchmark::benchmark)
add_executable(editing_bench EXCLUDE_FROM_ALL bench/editing_bench.cpp)
target_link_libraries(editing_bench PRIVATE test_support orario_ui benchmark::benchmark)

# The tests' own code does little work, and takes far longer to optimise than to run.
if(NOT MSVC)
    foreach(target test_support core_tests window_tests)
        target_compile_options(${target} PRIVATE -O0)
    endforeach()
endif()
