# Run by cpack on the staged files: what Debian wants otherwise than `cmake --install` does it.
set(share ${CPACK_TEMPORARY_DIRECTORY}/usr/share)

file(RENAME ${share}/zsh/site-functions ${share}/zsh/vendor-completions)

string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${share}/doc/batikroot/changelog
  "batikroot (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium\n\n"
  "  * See README.md and docs/ for what this version does.\n\n"
  " -- ${CPACK_PACKAGE_CONTACT}  ${now}\n")
file(CHMOD ${share}/doc/batikroot/changelog PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

execute_process(COMMAND gzip -9n ${share}/doc/batikroot/changelog ${share}/man/man1/batikroot.1
  COMMAND_ERROR_IS_FATAL ANY)
