/* Finds the installation and Java, and hands the command line to the class WindowsMain. */
#include "launcher.h"

#include <stdlib.h>

/* WindowsMain's answer to a start without Equinox, when a plug-in or the command needs it. */
enum { NEEDS_EQUINOX = 75 };

static Text own_folder(void)
{
    static wchar_t path[32768];
    GetModuleFileNameW(NULL, path, ARRAYSIZE(path));
    *wcsrchr(path, L'\\') = 0;
    return path;
}

/* The command line as it was typed, without the program's name. */
static Text typed_arguments(void)
{
    Text rest = GetCommandLineW();
    for (bool quoted = false; *rest && (quoted || *rest > L' '); rest++) {
        quoted ^= *rest == L'"';
    }
    return rest + wcsspn(rest, L" \t");
}

static bool opens_window(int count, wchar_t **words)
{
    for (int i = 1; i < count; i++) {
        if (wcscmp(words[i], L"--help") == 0 || wcscmp(words[i], L"-h") == 0) {
            return false;
        }
    }
    return count == 1 || wcscmp(words[1], L"open") == 0;
}

/* Returns a complaint, or NULL if all is there. */
static Text locate(Places *places)
{
    Text home = own_folder();
    Text complaint;
    Text java = find_java(home, &complaint);
    if (!java) {
        return complaint;
    }
    places->home = for_java(home);
    places->java = for_java(java);
    if (!places->home || !places->java) {
        return format(L"Java cannot start from %ls, which has letters of another language than that of Windows. Install it into a folder without them.",
            places->home ? java : home);
    }
    Text plugins = format(L"%ls\\plugins", places->home);
    places->launcher = *matches(plugins, L"org.argand.launcher_*.jar");
    places->framework = *matches(plugins, L"org.eclipse.osgi_*.jar");
    if (!places->launcher || !places->framework) {
        return format(L"The folder plugins is missing from %ls, or is not whole. Unpack the whole archive, and leave this program in it.", home);
    }
    places->cache = cache_folder(places);
    return NULL;
}

static DWORD run_java(const Places *places, Text start, Text mode, HANDLE errors)
{
    Text java = format(L"%ls\\bin\\%ls", places->java, is_desktop_program() ? L"javaw.exe" : L"java.exe");
    Text cache = places->cache ? format(L"\"-Dargand.cache=%ls\"", places->cache) : L"";
    Text own_options = variable(L"ARGAND_JAVA_OPTS");
    Text arguments = format(L"%ls -Dstdout.encoding=UTF-8 -Dstderr.encoding=UTF-8 %ls -Dargand.terminal=%ls \"-Dargand.home=%ls\" %ls %ls"
                            L" org.argand.launcher.internal.WindowsMain %ls",
        JAVA_OPTIONS, own_options ? own_options : L"", is_console(STD_ERROR_HANDLE) ? L"true" : L"false", places->home, cache, start, mode);
    DWORD status = run(java, arguments, errors);
    if (status == NOT_STARTED) {
        exit(complain(format(L"%ls cannot be started (error %lu of Windows).", java, GetLastError())));
    }
    return status;
}

static DWORD run_command(const Places *places)
{
    HANDLE errors = GetStdHandle(STD_ERROR_HANDLE);
    Text direct = direct_start(places);
    DWORD status = direct ? run_java(places, direct, L"direct", errors) : NEEDS_EQUINOX;
    return status == NEEDS_EQUINOX ? run_java(places, equinox_start(places, false), L"", errors) : status;
}

/* Without a console, what Java says is kept, and shown if it fails. */
static DWORD run_window(const Places *places)
{
    HANDLE errors = is_desktop_program() ? temporary_file() : GetStdHandle(STD_ERROR_HANDLE);
    DWORD status = run_java(places, equinox_start(places, true), L"", errors);
    keep_window_archive(places);
    Text words = status != 0 && is_desktop_program() ? last_words(errors) : L"";
    if (*words) {
        complain(words);
    }
    return status;
}

int wmain(int count, wchar_t **words)
{
    borrow_console();
    Places places;
    Text complaint = locate(&places);
    if (complaint) {
        return complain(complaint);
    }
    /* Java would turn each letter of an argument that the system's code page lacks into '?', but reads its environment whole. */
    SetEnvironmentVariableW(L"ARGAND_COMMAND_LINE", format(L"%ls%ls", is_desktop_program() ? L"open " : L"", typed_arguments()));
    return is_desktop_program() || opens_window(count, words) ? run_window(&places) : run_command(&places);
}
