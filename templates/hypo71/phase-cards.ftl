<#-- The phase cards of one event. They are rendered once and serve the decks of all its trial depths. -->
<#list cards as c>
${c.station}${c.pRemark} ${c.dateAndHour}${c.minute}${c.pSeconds}       ${c.sSeconds}${c.sRemark}<#if c?is_first && tag?has_content>                      ${tag}</#if>
</#list>
