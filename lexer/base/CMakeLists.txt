file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(slp_base STATIC ${sources})

find_package(Iconv REQUIRED)
target_link_libraries(slp_base PUBLIC Iconv::Iconv)
