/* Starts Argand on Windows, as the script 'argand' does elsewhere. The same code is linked twice: for a console, and for the desktop.
   Text is never freed, since the program only starts Java and waits. */
#ifndef LAUNCHER_H
#define LAUNCHER_H

#include <windows.h>

#define PRODUCT_NAME 1 /* in the string table */

#ifndef RC_INVOKED
#include <stdbool.h>

typedef const wchar_t *Text;

/* The folders and jars of one start. Each is in a form that Java can take as an argument. */
typedef struct {
    Text home;
    Text java; /* Java's own folder */
    Text launcher;
    Text framework;
    Text cache; /* NULL if there is none */
} Places;

/* text.c */
Text format(Text pattern, ...);
Text variable(Text name);
bool exists(Text path);
bool has_content(Text file);
Text *matches(Text folder, Text pattern);
Text for_java(Text path);

/* find-java.c */
Text find_java(Text home, Text *complaint);

/* quick-start.c */
extern const Text JAVA_OPTIONS;
Text cache_folder(const Places *places);
Text direct_start(const Places *places);
Text equinox_start(const Places *places, bool window);
void keep_window_archive(const Places *places);

/* process.c */
#define NOT_STARTED ((DWORD) -1)
bool is_desktop_program(void);
bool is_console(DWORD stream);
void borrow_console(void);
DWORD run(Text program, Text arguments, HANDLE errors);
void run_unseen(Text program, Text arguments);
HANDLE temporary_file(void);
Text last_words(HANDLE file);
int complain(Text message);

#endif
#endif
