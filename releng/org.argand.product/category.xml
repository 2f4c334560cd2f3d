<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="argand" label="Argand"/>
  <iu>
    <query><expression type="match">id ~= /org.argand.*.feature.group/</expression></query>
    <category name="argand"/>
  </iu>
</site>
