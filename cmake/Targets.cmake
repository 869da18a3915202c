find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE})
endif()

# Most of a build, and of clang-tidy, goes on headers. The presets other than debug read them once for many files.
set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)

# Told that this is C++20, the moc of Qt 6.4 reads the standard library's concepts, and fails on them.
set(CMAKE_AUTOMOC_COMPILER_PREDEFINES OFF)

add_compile_definitions(QT_NO_KEYWORDS QT_DISABLE_DEPRECATED_BEFORE=0x060400 ORARIO_VERSION="${PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR})

if(MSVC)
    add_compile_options(/W4 /utf-8)
else()
    # Designated initializers leave out the fields that have defaults, on purpose.
    add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wold-style-cast
                        -Wnon-virtual-dtor -Woverloaded-virtual -Wno-missing-field-initializers)
    # The search counts bits all the time. Every x86-64 processor since 2008 has this instruction.
    if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
        add_compile_options(-mpopcnt)
    endif()
endif()

# orario_layer(NAME FOLDER dir LINKS ...) makes a library of a folder's sources.
function(orario_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "FOLDER" "LINKS")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${layer_FOLDER}/*.cpp ${layer_FOLDER}/*.h)
    add_library(${name} STATIC ${sources})
    target_link_libraries(${name} PUBLIC ${layer_LINKS})
endfunction()
