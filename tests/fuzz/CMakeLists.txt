add_executable(readers_fuzzer EXCLUDE_FROM_ALL readers_fuzzer.cpp ../support/zip_writer.cpp)
target_link_libraries(readers_fuzzer PRIVATE orario_formats PkgConfig::minizip)
target_link_options(readers_fuzzer PRIVATE -fsanitize=fuzzer)
