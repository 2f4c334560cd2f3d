/* Chooses Java's class path and class-data archive. The class QuickStart makes them in the cache, at the first start. */
#include "launcher.h"

const Text JAVA_OPTIONS = L"-XX:+UseParallelGC -XX:-UsePerfData -XX:MetaspaceSize=128m -Xlog:disable"
                          L" --enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow";

/* Adds a file's path, size and time to an FNV-1a hash. */
static DWORD with_file(DWORD hash, Text path)
{
    WIN32_FILE_ATTRIBUTE_DATA facts = {0};
    GetFileAttributesExW(path, GetFileExInfoStandard, &facts);
    FILETIME time = facts.ftLastWriteTime;
    for (Text letter = format(L"%ls %lu %lu %lu", path, facts.nFileSizeLow, time.dwHighDateTime, time.dwLowDateTime); *letter; letter++) {
        hash = (hash ^ *letter) * 16777619u;
    }
    return hash;
}

static void make_folders(Text path)
{
    Text last = wcsrchr(path, L'\\');
    if (!exists(path) && last) {
        make_folders(format(L"%.*ls", (int) (last - path), path));
    }
    CreateDirectoryW(path, NULL);
}

/* One folder for each build and Java. It is not in the roaming profile, which may be copied at each login. */
Text cache_folder(const Places *places)
{
    Text user = variable(L"ARGAND_USER_DIR");
    if (!user && !variable(L"LOCALAPPDATA")) {
        return NULL;
    }
    DWORD hash = with_file(2166136261u, format(L"%ls\\bin\\java.exe", places->java));
    for (Text *jar = matches(format(L"%ls\\plugins", places->home), L"*.jar"); *jar; jar++) {
        hash = with_file(hash, *jar);
    }
    Text wanted = format(L"%ls\\cache\\build-%lu", user ? user : format(L"%ls\\Argand", variable(L"LOCALAPPDATA")), hash);
    wchar_t folder[MAX_PATH];
    DWORD length = GetFullPathNameW(wanted, MAX_PATH, folder, NULL);
    if (length == 0 || length >= MAX_PATH) {
        return NULL;
    }
    make_folders(folder);
    return exists(folder) ? for_java(format(L"%ls", folder)) : NULL;
}

static Text cached(const Places *places, Text name)
{
    return format(L"%ls\\%ls", places->cache, name);
}

static Text window_draft(const Places *places)
{
    return cached(places, format(L"window.draft.%lu", GetCurrentProcessId()));
}

/* Has QuickStart reach a stage, unless it has tried before. Returns whether the cache then has the file. */
static bool reach(const Places *places, Text stage, Text file)
{
    if (!places->cache) {
        return false;
    }
    Text wish = variable(L"ARGAND_CLASS_ARCHIVE");
    if (!exists(cached(places, stage)) && (!wish || wcscmp(wish, L"on") == 0)) {
        Text options = format(L"%ls -XX:TieredStopAtLevel=1", JAVA_OPTIONS);
        run_unseen(format(L"%ls\\bin\\java.exe", places->java),
            format(L"%ls -cp \"%ls\" org.argand.launcher.internal.QuickStart \"%ls\" \"%ls\" \"%ls\" %ls %ls",
                options, places->launcher, places->home, places->cache, places->framework, stage, options));
    }
    return has_content(cached(places, file));
}

/* Java's arguments for a start without Equinox, or NULL. */
Text direct_start(const Places *places)
{
    return reach(places, L"direct", L"direct.args") ? format(L"\"@%ls\"", cached(places, L"direct.args")) : NULL;
}

/* Java's arguments for a start on Equinox. The window has an archive of its own, which the first one writes as it closes. */
Text equinox_start(const Places *places, bool window)
{
    if (!reach(places, window ? L"prepared" : L"rehearsed", window ? L"framework.jar" : L"classes.jsa")) {
        return format(L"-cp \"%ls;%ls\"", places->launcher, places->framework);
    }
    Text archive = cached(places, window ? L"window.jsa" : L"classes.jsa");
    Text option = format(L"-XX:SharedArchiveFile=%ls", archive);
    if (!has_content(archive)) {
        option = format(L"-XX:ArchiveClassesAtExit=%ls", window_draft(places));
    }
    return format(L"\"%ls\" -cp \"%ls;%ls\"", option, places->launcher, cached(places, L"framework.jar"));
}

void keep_window_archive(const Places *places)
{
    if (places->cache && !MoveFileW(window_draft(places), cached(places, L"window.jsa"))) {
        SetFileAttributesW(window_draft(places), FILE_ATTRIBUTE_NORMAL);
        DeleteFileW(window_draft(places));
    }
}
