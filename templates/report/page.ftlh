<#-- What all pages share. Texts are escaped by FreeMarker. The JSON is not, since it has the characters of markup as \u escapes already. -->
<#macro page>
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${style?no_esc}</style>
</head>
<body>
<header>
<h1>${title}</h1>
<#list facts as fact>
<p>${fact}</p>
</#list>
<dl id="summary"></dl>
<#list warnings>
<ul id="warnings" aria-label="Warnings">
<#items as warning>
<#-- A warning may start with a file's name, whose letters must stay as they are. -->
<li><#if warning?matches("(?s)[a-z]+,? .*")>${warning?cap_first}<#else>${warning}</#if><#if !warning?ends_with("?")>.</#if></li>
</#items>
</ul>
</#list>
<noscript><p>This report needs JavaScript to draw its figures and tables.</p></noscript>
</header>
<#nested>
<footer>Made by hypoloc ${version}. Drawn with D3 (ISC licence, Mike Bostock).</footer>
<script type="application/json" id="data">${data?no_esc}</script>
<script>${script?no_esc}</script>
</body>
</html>
</#macro>
