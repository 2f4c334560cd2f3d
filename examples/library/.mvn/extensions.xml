<?xml version="1.0" encoding="UTF-8"?>
<!-- Marks a project of its own, so that Maven does not load the Tycho extension of the folder above. -->
<extensions/>
