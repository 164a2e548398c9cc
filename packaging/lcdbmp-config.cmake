# find_package(lcdbmp 1.1 REQUIRED)
#
# lcdbmp_add_assets(<target> INPUTS <file>... [LOADER <display>] [LOADER_PREFIX <name>]
#                   [SIMULATOR] [HEADER <name>] [HEADER_ONLY] [OPTIONS <option>...])
#
# Generates the assets before the target is built, and again when any file that lcdbmp read has
# changed. They are declared in the header (lcd_bitmaps.h unless named), and defined in a source
# file that is compiled into the target, as the loader and the simulator are. With HEADER_ONLY the
# header defines them, and each source file that draws one gets its own copy.
#
# Call it in the folder that defines the target. Inputs are relative to that folder; a path among
# the OPTIONS must be absolute.

if(CMAKE_VERSION VERSION_LESS 3.21)
  message(FATAL_ERROR "lcdbmp_add_assets() needs CMake 3.21 or later")
endif()

# The program runs on the build machine, also when the firmware is cross-compiled.
find_program(LCDBMP_EXECUTABLE lcdbmp HINTS "${CMAKE_CURRENT_LIST_DIR}/../../../bin"
             NO_CMAKE_FIND_ROOT_PATH REQUIRED)

cmake_policy(PUSH)
cmake_policy(VERSION 3.21)

function(lcdbmp_add_assets target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "SIMULATOR;HEADER_ONLY" "LOADER;LOADER_PREFIX;HEADER"
                        "INPUTS;OPTIONS")
  if(arg_UNPARSED_ARGUMENTS OR NOT arg_INPUTS)
    message(FATAL_ERROR "usage: lcdbmp_add_assets(<target> INPUTS <file>... [LOADER <display>] "
                        "[LOADER_PREFIX <name>] [SIMULATOR] [HEADER <name>] [HEADER_ONLY] "
                        "[OPTIONS <option>...])")
  endif()
  if(NOT arg_HEADER)
    set(arg_HEADER lcd_bitmaps.h)
  endif()

  set(inputs "")
  set(reads_files FALSE)
  foreach(input IN LISTS arg_INPUTS)
    if(NOT input MATCHES "^builtin:")
      cmake_path(ABSOLUTE_PATH input NORMALIZE)
      set(reads_files TRUE)
    endif()
    list(APPEND inputs "${input}")
  endforeach()

  # The first output is the one that lcdbmp is asked for, and the target of its depfile.
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_assets")
  set(outputs "${folder}/${arg_HEADER}")
  if(NOT arg_HEADER_ONLY AND arg_HEADER MATCHES "^(.*)\\.h$")
    list(PREPEND outputs "${folder}/${CMAKE_MATCH_1}.c")
  endif()
  list(GET outputs 0 first)

  if(arg_LOADER)
    list(APPEND arg_OPTIONS --loader "${arg_LOADER}")
    set(stem lcd)
    if(arg_LOADER_PREFIX)
      list(APPEND arg_OPTIONS --loader-prefix "${arg_LOADER_PREFIX}")
      string(REGEX REPLACE "([a-z])([A-Z])" "\\1_\\2" stem "${arg_LOADER_PREFIX}")
      string(REGEX REPLACE "([A-Z0-9])([A-Z][a-z])" "\\1_\\2" stem "${stem}")
      string(TOLOWER "${stem}" stem)
    endif()
    list(APPEND outputs "${folder}/${stem}_loader.h" "${folder}/${stem}_loader.c")
  endif()
  # One simulator serves all of a target's displays.
  get_target_property(has_simulator ${target} LCDBMP_HAS_SIMULATOR)
  if(arg_SIMULATOR AND NOT has_simulator)
    set_target_properties(${target} PROPERTIES LCDBMP_HAS_SIMULATOR TRUE)
    list(APPEND arg_OPTIONS --simulator)
    list(APPEND outputs "${folder}/lcd_simulator.h" "${folder}/lcd_simulator.c")
  endif()
  target_sources(${target} PRIVATE ${outputs})
  target_include_directories(${target} PRIVATE "${folder}")

  # Without C among a project's languages, CMake would leave the .c files out in silence.
  if(NOT CMAKE_C_COMPILER_LOADED)
    set(sources ${outputs})
    list(FILTER sources INCLUDE REGEX "\\.c$")
    set_source_files_properties(${sources} PROPERTIES LANGUAGE CXX)
  endif()

  # Ninja must know of every file that the depfile names as a target.
  if("${arg_OPTIONS}" MATCHES "(^|;)--preview[;=]([^;]+)")
    list(APPEND outputs "${CMAKE_MATCH_2}")
  endif()

  # lcdbmp leaves an unchanged file as it is, and Make would then run it again on every build.
  set(touch "")
  if(CMAKE_GENERATOR MATCHES "Make")
    set(touch COMMAND "${CMAKE_COMMAND}" -E touch "${first}")
  endif()

  # CMake drops a depfile that lists no file, and Ninja would miss it on every build.
  set(depfile "")
  if(reads_files OR "${arg_OPTIONS}" MATCHES "--chars-from")
    set(depfile DEPFILE "${first}.d")
  endif()

  add_custom_command(
    OUTPUT ${outputs}
    COMMAND "${LCDBMP_EXECUTABLE}" ${arg_OPTIONS} -o "${first}" --depfile "${first}.d" ${inputs}
    ${touch}
    DEPENDS "${LCDBMP_EXECUTABLE}"
    ${depfile}
    COMMENT "Generating ${arg_HEADER} with lcdbmp"
    VERBATIM)
endfunction()

cmake_policy(POP)
